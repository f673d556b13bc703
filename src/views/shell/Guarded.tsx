import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { openingScene } from '../../settings/permalink';
import { messageOf } from '../../settings/refusal';
import { changeSettings, useStore } from '../../state/store';

function Crashed({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  function resetSettings(): void {
    changeSettings(openingScene.settings);
    resetErrorBoundary();
  }
  return (
    <section className="panel">
      <div className="refused empty" role="alert">
        <p>This part stopped working: {messageOf(error)}</p>
        <button type="button" className="offer" onClick={resetErrorBoundary}>
          Try again
        </button>
        <button type="button" className="offer" onClick={resetSettings}>
          Reset the settings
        </button>
      </div>
    </section>
  );
}

/** Keeps a crash inside one part of the page. Any change of settings gives the part another try. */
export function Guarded({ children }: { children: ReactNode }): ReactNode {
  const settings = useStore((state) => state.settings);
  return (
    <ErrorBoundary FallbackComponent={Crashed} resetKeys={[settings]}>
      {children}
    </ErrorBoundary>
  );
}
