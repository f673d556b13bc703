import { useState } from 'react';
import { useStore } from './store';

/** `value`, except that it keeps what it was when a drag began until the drag ends. */
export function useHeld<T>(value: T): T {
  const isDragging = useStore((state) => state.isDragging);
  const [held, setHeld] = useState<{ value: T } | null>(null);
  if (isDragging !== (held !== null)) setHeld(isDragging ? { value } : null);
  return isDragging && held ? held.value : value;
}
