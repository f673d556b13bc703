import { useEffect, useRef, useState, type ReactNode } from 'react';
import { coverageOf } from '../../files/lecture/lecture';
import { messageOf } from '../../settings/refusal';
import { closeHandout } from '../../state/lecture/commands';
import { packedLectureAt } from '../../state/lecture/position';
import { lectureOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { Check } from '../controls/Check';
import { CurrentView } from '../shell/CurrentView';
import '../styles/export.css';
import '../styles/handout.css';
import { PrintedSlide } from './PrintedSlide';
import { printView, type PrintedView } from './printView';

const failed = (error: unknown): PrintedView => ({
  asked: null,
  answered: [],
  notices: [`This slide could not be drawn: ${messageOf(error)}`],
});

/** The whole lecture as one page to print. Its views are shown in turn, out of sight, and their figures kept. */
export function Handout(): ReactNode {
  const [{ title, slides }] = useState(() => lectureOf(packedLectureAt(useStore.getState().position)));
  const [views, setViews] = useState<Record<number, PrintedView | undefined>>({});
  const [hasAnswers, setHasAnswers] = useState(false);
  const stage = useRef<HTMLDivElement>(null);
  const [done, wanted] = [Object.keys(views).length, slides.filter(({ link }) => link).length];

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    async function printAll(within: Element): Promise<void> {
      for (const [at, slide] of slides.entries()) {
        const view =
          slide.link && (await printView(slide.link, coverageOf(slide), within, signal).catch(failed));
        // Back closes the handout a moment before this is told to stop.
        if (signal.aborted || !useStore.getState().beforeHandout) return;
        if (view) setViews((before) => ({ ...before, [at]: view }));
      }
    }
    if (stage.current) void printAll(stage.current);
    addEventListener('keydown', ({ key }) => key === 'Escape' && closeHandout(), { signal });
    // The browser names a PDF by the tab, which the views have named after themselves.
    const tabTitle = document.title;
    addEventListener('beforeprint', () => (document.title = title || 'Handout'), { signal });
    return () => {
      controller.abort();
      document.title = tabTitle;
    };
  }, [slides, title]);

  return (
    <main className="handout light">
      <div className="handout-bar row">
        <span role="status" className="row">
          {done < wanted ? `Computing the figures: ${done} of ${wanted} slides done` : 'Ready to print'}
          {done < wanted && <progress aria-label="Progress" value={done} max={wanted} />}
        </span>
        {slides.some((slide, at) => coverageOf(slide) ?? views[at]?.asked) && (
          <Check checked={hasAnswers} onChange={() => setHasAnswers(!hasAnswers)}>
            With the answers
          </Check>
        )}
        <button type="button" className="primary" disabled={done < wanted} onClick={() => print()}>
          Print
        </button>
        <button type="button" className="offer" autoFocus onClick={closeHandout}>
          Close
        </button>
      </div>
      <article>
        {title && <h1>{title}</h1>}
        {slides.map((slide, at) => (
          <PrintedSlide key={at} slide={slide} at={at} view={views[at]} hasAnswers={hasAnswers} />
        ))}
      </article>
      <div ref={stage} className="offstage" inert>
        {done < wanted && <CurrentView />}
      </div>
    </main>
  );
}
