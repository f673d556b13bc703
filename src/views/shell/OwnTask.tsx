import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from '../../state/store';

/**
 * During a drag, redraws its children in a task of their own, so that no one task draws every figure.
 * A React transition would not do: each move of the slider would start it over.
 */
export function OwnTask({ children }: { children: ReactNode }): ReactNode {
  const isDragging = useStore((state) => state.isDragging);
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
  return isDragging ? drawn : children;
}
