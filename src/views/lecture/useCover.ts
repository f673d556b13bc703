import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { coverageOf, type Slide } from '../../files/lecture/lecture';
import { movePosition, useStore } from '../../state/store';
import { currentPress } from '../presenter/presses';
import { ASK, useTurns, type Held } from '../presenter/turns';

const isOnCover = (target: unknown): boolean =>
  target instanceof Element &&
  target.closest('main.covered:not(.keeps-figure)') !== null &&
  target.closest('.sidebar, .prose, button, input') === null;

/** The way to lift a slide's cover, while that is what the next click does. */
export function useCover(slide: Slide): Held | undefined {
  const cover = useStore(({ position }) => position.cover);
  const coverage = coverageOf(slide) ?? 'results';
  useLayoutEffect(() => {
    useTurns.setState({ coverage });
    return () => useTurns.setState({ coverage: 'results' });
  }, [coverage]);
  const askedAt = useRef(0);
  useEffect(() => void (askedAt.current = performance.now()), [cover]);

  /** The one way to the answer: a fresh press, made while the question is on the screen with no menu open. */
  function show(): void {
    const { at, isRepeat, hadMenu } = currentPress();
    // A menu closes when the focus leaves it, so that the clicker's next press counts.
    if (hadMenu) document.querySelector<HTMLElement>('.presenter nav > .primary')?.focus();
    const isLoading = document.querySelector('.lecture-head p.empty') !== null;
    if (isRepeat || hadMenu || isLoading || at < askedAt.current) return;
    // A step of the tour may pose a question of its own. That stays in sight, and the same click answers it.
    const { held } = useTurns.getState();
    flushSync(() => movePosition({ cover: null }));
    document.querySelector('.markdown > .answer')?.scrollIntoView({ block: 'nearest' });
    if (held?.label === ASK) held.show();
  }

  // A drag that only ends on the cover is no click on it.
  const onClick = useEffectEvent(({ target }: Event) => {
    if (isOnCover(target) && isOnCover(currentPress().on)) show();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('click', (event) => onClick(event), listening);
    return () => listening.abort();
  }, []);

  // Where only the written answer is covered, the rest of the slide unfolds before it.
  const waits = useTurns(({ held }) => coverage === 'answer' && held !== null && held.label !== ASK);
  return cover === null || waits ? undefined : { label: ASK, show };
}
