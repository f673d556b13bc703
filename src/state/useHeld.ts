import { useDeferredValue, useState } from 'react';
import { useStore } from './store';

/** `value`, except that it keeps what it was when a drag began until the drag ends. */
export function useHeld<T>(value: T): T {
  const isDragging = useStore((state) => state.isDragging);
  // Letting go redraws much already, so what was held follows in a later task.
  const holds = useDeferredValue(isDragging) || isDragging;
  const [held, setHeld] = useState<{ value: T } | null>(null);
  if (holds !== (held !== null)) setHeld(holds ? { value } : null);
  return holds && held ? held.value : value;
}
