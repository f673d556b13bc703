import type { ReactNode } from 'react';
import { rowsFile } from '../../files/alphabet/writeRows';
import { count } from '../../settings/format';
import { LONGEST_LINK, unlinkedAlphabets, type Scene } from '../../settings/permalink';
import { affects } from '../../settings/relevance';
import { saveFile } from '../shell/saveFile';

/** Says which alphabets the link has no room for, and offers each as a file. */
export function UnlinkedAlphabets({ scene }: { scene: Scene }): ReactNode {
  const unlinked = unlinkedAlphabets(scene).filter(({ settings }) => affects('symbols', settings));
  if (unlinked.length === 0) return null;
  return (
    <div className="row">
      <p className="problem">
        {unlinked.length > 1 ? 'These alphabets are' : 'This alphabet is'} left out, to keep the link within{' '}
        {count(LONGEST_LINK)} characters. Send the file with it, to be opened in the editor.
      </p>
      {unlinked.map(({ settings, pin }) => (
        <button
          key={pin ?? 'own'}
          type="button"
          className="offer"
          onClick={() =>
            saveFile(
              `ssk-alphabet${pin === null ? '' : `-pin-${pin + 1}`}.txt`,
              new Blob([rowsFile(settings.symbols ?? '')], { type: 'text/plain' }),
            )
          }
        >
          Save {pin === null ? 'your alphabet' : `the alphabet of pin ${pin + 1}`}
        </button>
      ))}
    </div>
  );
}
