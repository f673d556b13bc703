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
import type { PrintedView, Section } from './printView';

const MOST_ROWS = 32;

function Copied({ element }: { element: Element }): ReactNode {
  const hold = useCallback((place: HTMLElement | null) => place?.replaceChildren(element), [element]);
  return <div ref={hold} className="copied" />;
}

function Results({ words, panels }: Section): ReactNode {
  return (
    <>
      {words.map((element, i) => (
        <Copied key={i} element={element} />
      ))}
      {panels.map(({ figure, table, conditions }, i) => (
        <Fragment key={i}>
          {figure && <Copied element={figure} />}
          {table && <DataTable label="Data" table={table} mostRows={MOST_ROWS} />}
          {conditions && (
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
  const sections = hasAnswers ? view?.answered : (view?.asked ?? view?.answered);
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
      {link && !view && <p className="help">Not computed yet.</p>}
      {view?.notices.map((notice, i) => (
        <p key={i} className="problem">
          {notice}
        </p>
      ))}
      {sections?.map((section, i) => (
        <Results key={i} {...section} />
      ))}
      {answer && !slide.text && <Prose answer={answer} />}
      {!hasAnswers && (coverageOf(slide) ?? view?.asked) && <div className="room-to-answer" />}
    </section>
  );
}
