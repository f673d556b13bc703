import { useState, type ReactNode } from 'react';
import type { Original } from '../../state/lecture/originals';
import { discardOriginal, useOwn } from '../../state/lecture/ownLecture';
import { saveFile } from '../shell/saveFile';

function OriginalOffer({ original }: { original: Original }): ReactNode {
  // Discarding cannot be undone, so it waits until the user has the file.
  const [isSaved, setSaved] = useState(false);
  function save(): void {
    saveFile('original.lecture.json', new Blob([original.file], { type: 'application/json' }));
    setSaved(true);
  }
  return (
    <div className="stack" role="group" aria-label="A kept original">
      <p className="help">
        <span className="unsaved">The original is kept.</span> {original.reason}
      </p>
      <div className="lecture-files">
        <button type="button" className="offer" onClick={save}>
          Save original
        </button>
        {isSaved && (
          <button type="button" className="offer" onClick={() => discardOriginal(original)}>
            Discard it
          </button>
        )}
      </div>
    </div>
  );
}

/** Offers each stored lecture that the user's own does not hold whole. */
export function Originals(): ReactNode {
  const originals = useOwn((own) => own.originals);
  return originals.map((original) => <OriginalOffer key={original.file} original={original} />);
}
