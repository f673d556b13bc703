import { useLayoutEffect, useState, type ReactNode } from 'react';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { useTurns, type Held } from './turns';
import { usePaging } from './usePaging';

/** A slide of a lecture, or a step of the tour. */
export interface Page {
  /** What numbers it: "3", or "A" in an appendix. */
  mark: string;
  title: string;
  /** A heading that stands before it in the list. */
  opens?: string;
}

interface Props {
  noun: 'slide' | 'step';
  pages: readonly Page[];
  at: number;
  /** Where this page stands: "3 of 10". */
  position: string;
  note?: ReactNode;
  /** Lies over the page, and so comes off before anything that the page itself holds back. */
  cover?: Held;
  /** Back leaves the page, whatever that could still take back. */
  isAtStart?: boolean;
  /** Told of each click that shows more of the page, or less. */
  onUnfold?: (by: number) => void;
  isChanged: boolean;
  /** Shows a page as it was saved. */
  onOpen: (at: number) => void;
}

/** The head of the tour and of a lecture: the title, the list of pages, and the way from one to the next. */
export function Presenter(props: Props): ReactNode {
  const { noun, pages, at, position, note, cover, isAtStart, onUnfold, isChanged, onOpen } = props;
  const heldByPage = useTurns((turns) => turns.held);
  const takeBackOnPage = useTurns((turns) => !isAtStart && turns.takeBack);
  const [noteBox, setNoteBox] = useState<HTMLElement | null>(null);
  const notePages = usePaging(noteBox);
  const held = notePages.more ?? cover ?? heldByPage;
  const takeBack = takeBackOnPage || notePages.back;
  function turn(by: number): void {
    const unfold = by > 0 ? held?.show : takeBack;
    if (unfold) {
      unfold();
      if (unfold === heldByPage?.show || unfold === takeBackOnPage) onUnfold?.(by);
    } else if (at + by in pages) onOpen(at + by);
  }
  const isAlone = pages.length === 1;
  const reset = (): void => onOpen(at);
  useLayoutEffect(() => {
    useTurns.setState({ presenter: { title: pages[at].title, turn, reset } });
    return () => useTurns.setState({ presenter: null });
  });

  return (
    <div className="presenter">
      <div className="presenter-words" aria-live="polite" aria-atomic="true">
        <h2>{pages[at].title}</h2>
        {note && (
          <div key={at} ref={setNoteBox} className="note" tabIndex={0}>
            {note}
          </div>
        )}
        {cover && <p className="unseen">The answer is covered until the next click.</p>}
      </div>
      <nav aria-label={noun === 'slide' ? 'Slides' : 'Steps'}>
        {isChanged && <IconButton icon="reset" label={`Reset this ${noun}`} onClick={reset} />}
        {(!isAlone || takeBack) && (
          <IconButton icon="back" label="Back" disabled={at === 0 && !takeBack} onClick={() => turn(-1)} />
        )}
        {!isAlone && (
          <Menu key={at} name={position}>
            <ol className="pages">
              {pages.map(({ mark, title, opens }, i) => (
                <li key={i}>
                  {opens && <h3>{opens}</h3>}
                  <button
                    type="button"
                    aria-current={i === at ? 'step' : undefined}
                    onClick={() => onOpen(i)}
                  >
                    <span className="mark">{mark}</span> {title}
                  </button>
                </li>
              ))}
            </ol>
          </Menu>
        )}
        {(!isAlone || held) && (
          <button
            type="button"
            className="primary"
            disabled={!held && at === pages.length - 1}
            onClick={() => turn(1)}
          >
            {held?.label ?? `Next ${noun}`}
          </button>
        )}
      </nav>
    </div>
  );
}
