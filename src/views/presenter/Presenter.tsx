import { useLayoutEffect, type ReactNode } from 'react';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { useTurns, type Held } from './turns';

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
  note?: string;
  /** Lies over the page, and so comes off before anything that the page itself holds back. */
  cover?: Held;
  isChanged: boolean;
  /** Shows a page as it was saved. */
  onOpen: (at: number) => void;
}

/** The head of the tour and of a lecture: the title, the list of pages, and the way from one to the next. */
export function Presenter({ noun, pages, at, position, note, cover, isChanged, onOpen }: Props): ReactNode {
  const heldByPage = useTurns((turns) => turns.held);
  const takeBack = useTurns((turns) => !cover && turns.takeBack);
  const held = cover ?? heldByPage;
  function turn(by: number): void {
    if (by > 0 && held) held.show();
    else if (by < 0 && takeBack) takeBack();
    else if (at + by in pages) onOpen(at + by);
  }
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
          <p className="note" tabIndex={0}>
            {note}
          </p>
        )}
        {cover && <p className="unseen">The results are covered until the next click.</p>}
      </div>
      <nav aria-label={noun === 'slide' ? 'Slides' : 'Steps'}>
        {isChanged && <IconButton icon="reset" label={`Reset this ${noun}`} onClick={reset} />}
        <IconButton icon="back" label="Back" disabled={at === 0 && !takeBack} onClick={() => turn(-1)} />
        <Menu key={at} name={position}>
          <ol className="pages">
            {pages.map(({ mark, title, opens }, i) => (
              <li key={i}>
                {opens && <h3>{opens}</h3>}
                <button type="button" aria-current={i === at ? 'step' : undefined} onClick={() => onOpen(i)}>
                  <span className="mark">{mark}</span> {title}
                </button>
              </li>
            ))}
          </ol>
        </Menu>
        <button
          type="button"
          className="primary"
          disabled={!held && at === pages.length - 1}
          onClick={() => turn(1)}
        >
          {held?.label ?? `Next ${noun}`}
        </button>
      </nav>
    </div>
  );
}
