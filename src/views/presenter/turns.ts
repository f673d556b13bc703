import { useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';

/** What a slide or a step still holds back. The next click shows it, and does not turn the page. */
export interface Held {
  /** Names the button that shows it. */
  label: string;
  show: () => void;
}

interface Turns {
  /** The presenter on the screen, for the keys. */
  presenter: { title: string; turn: (by: number) => void; reset: () => void } | null;
  held: Held | null;
}

export const useTurns = create<Turns>(() => ({ presenter: null, held: null }));

/** Tells the presenter what a step holds back, for as long as it does. */
export function useHoldBack(held: Held | null): void {
  const latest = useRef(held);
  useLayoutEffect(() => void (latest.current = held));
  const label = held?.label;
  useLayoutEffect(() => {
    if (label === undefined) return undefined;
    useTurns.setState({ held: { label, show: () => latest.current?.show() } });
    return () => useTurns.setState({ held: null });
  }, [label]);
}
