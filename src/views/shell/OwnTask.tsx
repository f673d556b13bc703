import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from '../../state/store';

interface Props {
  /** Whether the children are redrawn with their parent, except during a drag. */
  isUrgent?: boolean;
  children: ReactNode;
}

/**
 * Redraws its children in a task of their own, so that no one task draws every figure.
 * A React transition would not do: each move of a slider would start it over.
 */
export function OwnTask({ isUrgent = false, children }: Props): ReactNode {
  const waits = useStore((state) => state.isDragging || !isUrgent);
  const [drawn, setDrawn] = useState(children);
  const waiting = useRef<{ children: ReactNode } | null>(null);
  useEffect(() => {
    if (!waiting.current) {
      setTimeout(() => {
        const next = waiting.current?.children;
        waiting.current = null;
        flushSync(() => setDrawn(next));
      });
    }
    waiting.current = { children };
  }, [children]);
  return waits ? drawn : children;
}
