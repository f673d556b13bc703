import { useMemo } from 'react';
import { outOfReach, type WholeSlider } from '../../settings/reach';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { useSliced } from '../../state/useSliced';

/** The positions of a slider, up to `most`, at which the other settings have no design. */
export function useOutOfReach(settings: Settings, name: WholeSlider, most: number): readonly number[] {
  // The slider's own position does not change the answer, so dragging it starts no new search.
  const key = affects(name, settings) && JSON.stringify({ ...settings, symbols: null, [name]: null });
  const work = useMemo(
    () => (key ? () => outOfReach(JSON.parse(key) as Settings, name, most) : null),
    [key, name, most],
  );
  return useSliced(work).result ?? [];
}
