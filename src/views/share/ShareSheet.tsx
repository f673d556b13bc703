import type { ReactNode } from 'react';
import { inMode } from '../../settings/display';
import { count } from '../../settings/format';
import { LONGEST_LINK, unlinkedOverlays } from '../../settings/permalink';
import { useSelection } from '../../state/lecture/selection';
import { lectureLink, slideLinkOf } from '../../state/lecture/slides';
import { permalink, useStore } from '../../state/store';
import { useLecture } from '../lecture/useLecture';
import { QrCode } from './QrCode';
import { UnlinkedAlphabets } from './UnlinkedAlphabets';

function embedSnippet(): string {
  const { display } = useStore.getState();
  const { view } = display;
  const source = permalink(inMode(display, 'embed'));
  return `<iframe src="${source.replaceAll('&', '&amp;')}" title="SSK Explorer" width="900" height="${view === 'explore' ? 520 : 760}" style="border:0"></iframe>`;
}

export function ShareSheet({ onCopy }: { onCopy: (text: string, what: string) => void }): ReactNode {
  const scene = useStore();
  const lecture = useLecture(useSelection(({ opened, showsOpened }) => (showsOpened ? opened : null)));
  const leftOut = unlinkedOverlays(scene).length;
  // While a slide asks first, phones get it as a lecture of one slide, so that they too see only the question.
  const asking = scene.place?.isCovered ? lecture.slides.at(scene.place.slide) : undefined;
  const forPhones = asking
    ? lectureLink({ title: '', slides: [{ ...asking, link: slideLinkOf(scene) }] })
    : permalink();
  return (
    <>
      {[
        ['Link', permalink()],
        ...(lecture.slides.length > 0 ? [['Whole lecture', lectureLink(lecture)]] : []),
        ['Embed code', embedSnippet()],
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
      <UnlinkedAlphabets scene={scene} />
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
      <QrCode link={forPhones} />
    </>
  );
}
