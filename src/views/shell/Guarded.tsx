import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { openingScene } from '../../settings/permalink';
import { messageOf } from '../../settings/refusal';
import { openDesign } from '../../state/openDesign';
import { useStore } from '../../state/store';

function Crashed({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  function resetSettings(): void {
    openDesign({ settings: openingScene.settings });
    resetErrorBoundary();
  }
  return (
    <div className="refused empty" role="alert">
      <p>This part stopped working: {messageOf(error)}</p>
      <button type="button" className="offer" onClick={resetErrorBoundary}>
        Try again
      </button>
      <button type="button" className="offer" onClick={resetSettings}>
        Reset the settings
      </button>
    </div>
  );
}

interface Props {
  children: ReactNode;
  /** What surrounds the message of a crash. */
  frame?: (crash: ReactNode) => ReactNode;
}

const inPanel = (crash: ReactNode): ReactNode => <section className="panel">{crash}</section>;

/** Keeps a crash inside one part of the page. Any change of settings gives the part another try. */
export function Guarded({ children, frame = inPanel }: Props): ReactNode {
  const settings = useStore((state) => state.settings);
  return (
    <ErrorBoundary fallbackRender={(crash) => frame(<Crashed {...crash} />)} resetKeys={[settings]}>
      {children}
    </ErrorBoundary>
  );
}
