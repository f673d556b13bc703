import { useSyncExternalStore } from 'react';
import { changeDisplay, useStore } from '../../state/store';

type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

function watchSystem(onChange: () => void): () => void {
  prefersDark.addEventListener('change', onChange);
  return () => prefersDark.removeEventListener('change', onChange);
}

export function useTheme(): Theme {
  const chosen = useStore((state) => state.display.theme);
  const system = useSyncExternalStore(watchSystem, systemTheme);
  return chosen === 'auto' ? system : chosen;
}

/** Switching to the system's own theme sets `auto`, so that the link leaves the theme out. */
export function toggleTheme(): void {
  const { theme } = useStore.getState().display;
  const other = (theme === 'auto' ? systemTheme() : theme) === 'dark' ? 'light' : 'dark';
  changeDisplay({ theme: other === systemTheme() ? 'auto' : other });
}
