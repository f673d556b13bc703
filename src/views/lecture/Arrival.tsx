import { useEffect, type ReactNode } from 'react';
import { openArrival } from '../../state/lecture/slides';
import { useStore } from '../../state/store';

/** Stands in for the view while a link's lecture is unpacked, so that no answer shows before its question. */
export function Arrival(): ReactNode {
  const arrival = useStore((state) => state.arrival);
  useEffect(openArrival, [arrival]);
  return <p className="empty">Opening the lecture…</p>;
}
