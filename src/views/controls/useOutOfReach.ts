import { useEffect, useState } from 'react';
import { outOfReach, type WholeSlider } from '../../settings/reach';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { runInSlices } from '../../state/slices';

/** The positions of a slider, up to `most`, at which the other settings have no design. They follow a moment late. */
export function useOutOfReach(settings: Settings, name: WholeSlider, most: number): readonly number[] {
  const [blocked, setBlocked] = useState<readonly number[]>([]);
  // The slider's own position does not change the answer, so dragging it starts no new search.
  const key = affects(name, settings) && JSON.stringify({ ...settings, symbols: null, [name]: null });
  useEffect(
    () => (key ? runInSlices(outOfReach(JSON.parse(key) as Settings, name, most), setBlocked) : undefined),
    [key, name, most],
  );
  return blocked;
}
