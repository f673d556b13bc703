import { useEffect, useState } from 'react';
import { bestReachable } from '../settings/reach';
import type { Settings } from '../settings/settings';
import { useStore } from './store';

/**
 * The settings in the store. During a drag they follow a moment late: the guaranteed mapping takes a search,
 * and building the design in a task of its own keeps that apart from drawing it.
 */
export function useBuiltSettings(): Settings {
  const [built, setBuilt] = useState(() => useStore.getState().settings);
  const resting = useStore(({ settings, isDragging }) => (isDragging ? null : settings));
  if (resting && resting !== built) setBuilt(resting);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function build(): void {
      timer = undefined;
      const { settings } = useStore.getState();
      bestReachable(settings);
      setBuilt(settings);
    }
    const unsubscribe = useStore.subscribe(({ settings, isDragging }, before) => {
      if (isDragging && settings !== before.settings) timer ??= setTimeout(build);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  return resting ?? built;
}
