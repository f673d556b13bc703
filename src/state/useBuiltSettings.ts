import { useEffect, useState } from 'react';
import { pausable, type Steps } from '../model/pausable';
import { bestReachable, type Reached } from '../settings/reach';
import type { Settings } from '../settings/settings';
import { runInSlices, runSlice } from './slices';
import { useStore } from './store';

/** The settings in the store, if a drag put them there. */
let dragged: Settings | null = null;

const building = (settings: Settings): Steps<Reached> => pausable(() => bestReachable(settings));

/** Builds the designs that a drag passes, as many as there is time for and always its last. Returns a function that ends this. */
export function followDrags(onBuilt: (settings: Settings) => void): () => void {
  let cancel: (() => void) | null = null;
  function stop(): void {
    cancel?.();
    cancel = null;
  }
  function build(settings: Settings): void {
    cancel = runInSlices(building(settings), () => {
      cancel = null;
      onBuilt(settings);
      if (dragged && dragged !== settings) build(dragged);
    });
  }
  const unsubscribe = useStore.subscribe(({ settings, isDragging }, before) => {
    if (settings !== before.settings) {
      dragged = isDragging ? settings : null;
      if (!isDragging) stop();
      else if (!cancel) build(settings);
    } else if (cancel && before.isDragging && !isDragging) {
      // Most designs take one slice, and are then drawn as the slider is let go.
      stop();
      if (runSlice(building(settings)).done) onBuilt(settings);
      else build(settings);
    }
  });
  return () => {
    unsubscribe();
    stop();
  };
}

/** The settings in the store. Those of a drag follow a moment late, since the guaranteed mapping takes a search. */
export function useBuiltSettings(): Settings {
  const [built, setBuilt] = useState(() => useStore.getState().settings);
  const resting = useStore(({ settings, isDragging }) =>
    isDragging || settings === dragged ? null : settings,
  );
  if (resting && resting !== built) setBuilt(resting);
  useEffect(() => followDrags(setBuilt), []);
  return resting ?? built;
}
