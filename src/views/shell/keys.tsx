import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { ONLY_PANEL, PANELS, TOUR_STEPS } from '../../settings/display';
import { changeDisplay, useStore } from '../../state/store';
import { Dialog } from '../controls/Dialog';

const KEYS = [
  ['→ or Page Down', 'The next step of the tour; when presenting Explore, the next figure'],
  ['← or Page Up', 'The step or figure before'],
  ['P', 'Present, or stop presenting'],
  ['Esc', 'Stop presenting, or show all four panels again'],
  ['Tab, then arrows', 'Move a slider, the operating point or the level; go through the symbols'],
  ['?', 'This list'],
];

const TURNS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

function neighbour<T>(items: readonly T[], current: T, turn: number): T {
  return items[items.indexOf(current) + turn] ?? current;
}

/** Returns whether the key did anything. */
function act(key: string, showKeys: () => void): boolean {
  const { view, mode, step, panel } = useStore.getState().display;
  const turn = TURNS[key] as number | undefined;
  if (key === '?') showKeys();
  else if (mode === 'embed') return false;
  else if (key.toLowerCase() === 'p') changeDisplay({ mode: mode === 'present' ? 'normal' : 'present' });
  else if (key === 'Escape') changeDisplay(mode === 'present' ? { mode: 'normal' } : { panel: null });
  else if (turn && view === 'paper') changeDisplay({ step: neighbour(TOUR_STEPS, step, turn) });
  else if (turn && view === 'explore' && mode === 'present')
    changeDisplay({ panel: neighbour(PANELS, panel ?? ONLY_PANEL.present, turn) });
  else return false;
  return true;
}

export function useKeys(showKeys: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const within = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    // A clicker turns the page even while a slider has the focus.
    const isTaken =
      within('dialog, textarea, select, input[type=text]') ||
      (event.key.startsWith('Arrow') && within('input'));
    if (!isTaken && act(event.key, showKeys)) event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <table className="data">
        <tbody>
          {KEYS.map(([key, meaning]) => (
            <tr key={key}>
              <th scope="row">{key}</th>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
