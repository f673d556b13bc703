import { useEffect } from 'react';
import { hasHead } from '../../state/lecture/position';
import { useStore } from '../../state/store';
import { useHeld } from '../../state/useHeld';

const APP_TITLE = document.title;

/**
 * Names the tab, and so its bookmarks and history entries, while the calling view is open.
 * In a lecture only the slide does, since a view's title could give away an answer.
 */
export function useTabTitle(subject: string, of: 'view' | 'slide' = 'view'): void {
  const settled = useHeld(subject);
  const hasSay = useStore(({ position }) => of === (hasHead(position) ? 'slide' : 'view'));
  useEffect(() => {
    if (!hasSay) return undefined;
    // The new history entry is written by a timer. Naming the tab before that would rename the entry before it.
    const timer = setTimeout(() => (document.title = `${settled} · ${APP_TITLE}`));
    return () => clearTimeout(timer);
  }, [settled, hasSay]);
  useEffect(() => (hasSay ? () => void (document.title = APP_TITLE) : undefined), [hasSay]);
}
