import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Coverage } from '../../files/lecture/lecture';

/** What a slide or a step still holds back. The next click shows it, and does not turn the page. */
export interface Held {
  /** Names the button that shows it. */
  label: string;
  show: () => void;
}

export const ASK = 'Show the answer';

interface Turns {
  /** The presenter on the screen, for the keys. */
  presenter: { title: string; turn: (by: number) => void; reset: () => void } | null;
  held: Held | null;
  /** Takes back what the last click showed. */
  takeBack: (() => void) | null;
  /** What the slide's cover hides. Until the slide has loaded, that is everything. */
  coverage: Coverage;
}

export const useTurns = create<Turns>(() => ({
  presenter: null,
  held: null,
  takeBack: null,
  coverage: 'results',
}));

/** Tells the presenter what a step holds back, for as long as it does. */
export function useHoldBack(held: Held | null, takeBack: Turns['takeBack']): void {
  useLayoutEffect(() => {
    useTurns.setState({ held, takeBack });
    return () => useTurns.setState({ held: null, takeBack: null });
  }, [held, takeBack]);
}
