import { useEffect } from 'react';
import { useHeld } from '../../state/useHeld';

const APP_TITLE = document.title;

/** Names the tab, and so its bookmarks and history entries, while the calling view is open. */
export function useTabTitle(subject: string): void {
  const settled = useHeld(subject);
  useEffect(() => {
    // The new history entry is written by a timer. Naming the tab before that would rename the entry before it.
    const timer = setTimeout(() => (document.title = `${settled} · ${APP_TITLE}`));
    return () => clearTimeout(timer);
  }, [settled]);
  useEffect(() => () => void (document.title = APP_TITLE), []);
}
