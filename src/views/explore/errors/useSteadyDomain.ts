import { extent } from 'd3';
import { useState } from 'react';
import { useStore } from '../../../state/store';

type Domain = readonly [number, number];

/** The Eb/N0 axis that spans `values`. It holds still during a drag, and while some curves' points are not known yet. */
export function useSteadyDomain(values: readonly number[], isComplete: boolean): Domain {
  const isDragging = useStore((state) => state.isDragging);
  const [held, setHeld] = useState<Domain | null>(null);
  const [from = -10, to = 10] = extent(values);
  const wanted: Domain = from < to ? [from, to] : [from - 1, to + 1];
  const moves = isComplete && !isDragging && (held?.[0] !== wanted[0] || held[1] !== wanted[1]);
  if (moves) setHeld(wanted);
  return moves ? wanted : (held ?? wanted);
}
