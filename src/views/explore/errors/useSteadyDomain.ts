import { extent, median } from 'd3';
import { useState } from 'react';
import { useStore } from '../../../state/store';

type Domain = readonly [number, number];

/**
 * The axis that spans `values`. It holds still during a drag, and while some curves' points are not known yet,
 * unless the design's `own` curve leaves it.
 */
export function useSteadyDomain(
  values: readonly number[],
  isComplete: boolean,
  own: readonly (number | null | undefined)[],
): Domain {
  const isDragging = useStore((state) => state.isDragging);
  const [held, setHeld] = useState<Domain | null>(null);
  const [from = -10, to = 10] = extent(values);
  const wanted: Domain = from < to ? [from, to] : [from - 1, to + 1];
  const middle = median(own, (value) => value ?? undefined);
  const hasLeft = held !== null && middle !== undefined && (middle < held[0] || middle > held[1]);
  const moves =
    (hasLeft || (isComplete && !isDragging)) && (held?.[0] !== wanted[0] || held[1] !== wanted[1]);
  if (moves) setHeld(wanted);
  return moves ? wanted : (held ?? wanted);
}
