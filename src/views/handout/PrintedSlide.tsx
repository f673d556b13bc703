import { Fragment, useCallback, useMemo, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { alone, coverageOf, type Slide } from '../../files/lecture/lecture';
import { lectureLink } from '../../state/lecture/slides';
import { addressOf } from '../../state/store';
import { titleOf } from '../lecture/useLecture';
import { Prose } from '../prose/Prose';
import { LONGEST_QR_LINK, whyUnreachable } from '../share/phones';
import { Code } from '../share/QrCode';
import { DataTable } from '../shell/DataTable';
import type { PrintedView } from './printView';

const MOST_ROWS = 32;

function Copied({ element }: { element: Element }): ReactNode {
  const hold = useCallback((place: HTMLElement | null) => place?.replaceChildren(element), [element]);
  return <div ref={hold} className="copied" />;
}

const copies = (elements: readonly Element[]): ReactNode =>
  elements.map((element, i) => <Copied key={i} element={element} />);

function Results({ view, isWithheld }: { view: PrintedView; isWithheld: boolean }): ReactNode {
  return (
    <>
      {view.notices.map((notice, i) => (
        <p key={i} className="problem">
          {notice}
        </p>
      ))}
      {copies(view.question)}
      {!isWithheld && copies(view.words)}
      {view.panels.map(({ conditions, figure, hasCaption, table }, i) => (
        <Fragment key={i}>
          {!isWithheld && figure && <Copied element={figure} />}
          {!isWithheld && table && <DataTable label="Data" table={table} mostRows={MOST_ROWS} />}
          {(isWithheld || !hasCaption) && (
            <p className="caption">
              <Maths>{conditions}</Maths>
            </p>
          )}
        </Fragment>
      ))}
    </>
  );
}

/** On paper a link is of use only as a code. */
function LinkBack({ link }: { link: string }): ReactNode {
  return (
    <a className="link-back" href={link} target="_blank" rel="noreferrer">
      {link.length <= LONGEST_QR_LINK && whyUnreachable(link) === null && <Code link={link} />}
      Live view
    </a>
  );
}

interface Props {
  slide: Slide;
  at: number;
  view: PrintedView | undefined;
  hasAnswers: boolean;
}

export function PrintedSlide({ slide, at, view, hasAnswers }: Props): ReactNode {
  const isWithheld = slide.askFirst && !hasAnswers;
  const answer = hasAnswers ? slide.answer : undefined;
  // The note is on the page already, and would make the code far denser.
  const link = useMemo(
    () =>
      slide.link &&
      (isWithheld ? lectureLink(alone({ ...slide, note: '', answer: '' })) : addressOf(slide.link)),
    [slide, isWithheld],
  );
  return (
    <section className="printed-slide">
      {link && <LinkBack link={link} />}
      <h2>
        <span className="mark">{at + 1}</span> {titleOf(slide, at)}
      </h2>
      {slide.note && <Prose>{slide.note}</Prose>}
      {slide.text && !isWithheld && <Prose answer={answer}>{slide.text}</Prose>}
      {link &&
        (view ? <Results view={view} isWithheld={isWithheld} /> : <p className="help">Not computed yet.</p>)}
      {answer && !slide.text && <Prose answer={answer} />}
      {!hasAnswers && coverageOf(slide) && <div className="room-to-answer" />}
    </section>
  );
}
