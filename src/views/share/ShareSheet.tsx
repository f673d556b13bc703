import type { ReactNode } from 'react';
import { explorePanelOf } from '../../settings/display';
import { count } from '../../settings/format';
import { LONGEST_LINK, unlinkedOverlays } from '../../settings/permalink';
import { hasHead } from '../../state/lecture/position';
import { lectureLink, sharedLink } from '../../state/lecture/slides';
import { useStore, type State } from '../../state/store';
import { useLecture } from '../lecture/useLecture';
import { QrCode } from './QrCode';
import { UnlinkedAlphabets } from './UnlinkedAlphabets';

function embedSnippet(state: State): string {
  const source = sharedLink(state, 'embed').replaceAll('&', '&amp;');
  const height = state.display.view === 'explore' && !hasHead(state.position) ? 560 : 760;
  return `<iframe src="${source}" title="SSK Explorer" width="100%" height="${height}" style="border:0"></iframe>`;
}

function howToShorten({ position, pins, overlays }: State): string {
  if (position.showsText) return 'Split the text over two slides, or send the link.';
  if (pins.length + overlays.length > 0) return 'Remove pins or overlays to shorten it.';
  return hasHead(position) ? 'Shorten the note or the answer, or send the link.' : 'Send the link instead.';
}

export function ShareSheet({ onCopy }: { onCopy: (text: string, what: string) => void }): ReactNode {
  const scene = useStore();
  const { position, display } = scene;
  const lecture = useLecture(position);
  const link = sharedLink(scene);
  // A slide's link holds its view whole.
  const mayLeaveOut = !hasHead(position);
  const leftOut = mayLeaveOut ? unlinkedOverlays(scene).length : 0;
  return (
    <>
      {[
        ['Link', link],
        ...(lecture.slides.length > 0 ? [['Whole lecture', lectureLink(lecture)]] : []),
        ['Embed code', embedSnippet(scene)],
      ].map(([what, text]) => (
        <div key={what} className="copy">
          <label>
            {what}
            <input type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
          </label>
          <button
            type="button"
            className="offer"
            aria-label={`Copy ${what.toLowerCase()}`}
            onClick={() => onCopy(text, what)}
          >
            Copy
          </button>
        </div>
      ))}
      {display.view === 'explore' && !position.showsText && explorePanelOf(display) === null && (
        <p className="help">The embed code shows the error plot. Enlarge another panel to embed that.</p>
      )}
      {position.cover !== null && <p className="help">Each of these opens with the answer covered.</p>}
      {link.length > LONGEST_LINK && (
        <p className="problem">
          Mail and chat may cut the link’s {count(link.length)} characters; the lecture’s file is safer.
        </p>
      )}
      {mayLeaveOut && <UnlinkedAlphabets scene={scene} />}
      {leftOut > 0 && (
        <p className="problem">
          {leftOut < scene.overlays.length ? 'Some of your' : 'Your'} overlays are left out: they would make
          the link longer than {count(LONGEST_LINK)} characters. Send their file with it.
        </p>
      )}
      {location.protocol === 'file:' && (
        <p className="help">
          This copy is a file. Others can put the part from # on after their own copy’s address.
        </p>
      )}
      <QrCode link={link} shorten={howToShorten(scene)} />
    </>
  );
}
