import type { ReactNode } from 'react';
import { openEditor } from '../../state/editAlphabet';

/** For a link whose alphabet was too long to travel in it. */
export function MissingSymbols({ hasStandIn }: { hasStandIn: boolean }): ReactNode {
  return (
    <div className="refused out-of-reach" role="status">
      <p>
        This link came without its symbols{hasStandIn && ', so four stand in for them'}. Ask its sender for
        their file.
      </p>
      <button type="button" className="offer" onClick={openEditor}>
        Open the editor
      </button>
    </div>
  );
}
