import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { explorePanelOf } from '../../settings/display';
import { EXPLORE_PANELS } from '../../settings/panelKeys';
import { resumeOrTogglePresenting, toggleDrawer, togglePresenting } from '../../state/lecture/commands';
import { changeDisplay, useStore } from '../../state/store';
import { Dialog } from '../controls/Dialog';
import { isHeldUpByTyping } from '../controls/typedValues';
import { addToLecture } from '../lecture/addToLecture';
import { toggleFullScreen } from '../presenter/fullScreen';
import { watchPresses } from '../presenter/presses';
import { useTurns } from '../presenter/turns';

const KEYS = [
  ['→ or Page Down', 'The next slide, step or answer; when presenting Explore, the next figure'],
  ['Space', 'The same, when presenting'],
  ['← or Page Up', 'The slide, step or figure before'],
  ['R', 'Return to the slide as saved, or to the start of the step'],
  ['P', 'Present, or stop presenting'],
  ['F', 'Full screen'],
  ['A', 'Add this view to your lecture'],
  ['L', 'Open or close the lecture’s drawer'],
  ['Esc', 'Stop presenting, or show all panels again'],
  ['Tab, then arrows', 'Move a slider, the operating point or the level; go through the symbols'],
  ['?', 'This list'],
];

const ARROWS: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1 };
const CLICKER: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

const LETTERS: Record<string, (() => void) | undefined> = {
  p: resumeOrTogglePresenting,
  f: toggleFullScreen,
  // A presented slide is in a lecture already.
  a: () => useStore.getState().position.isPresented || addToLecture(),
  l: toggleDrawer,
  r: () => useTurns.getState().presenter?.reset(),
};

/** Returns whether there was a page to turn. */
function turn(by: number | undefined): boolean {
  const { display } = useStore.getState();
  const { view, mode } = display;
  const { presenter } = useTurns.getState();
  if (!by || mode === 'embed') return false;
  if (presenter) presenter.turn(by);
  else if (view === 'explore' && mode === 'present') {
    const shown = explorePanelOf(display);
    changeDisplay({
      panel: EXPLORE_PANELS[EXPLORE_PANELS.findIndex((name) => name === shown) + by] ?? shown,
    });
  } else return false;
  return true;
}

/** Returns whether the key did anything. */
function act(key: string, showKeys: () => void): boolean {
  const { position, display } = useStore.getState();
  const onLetter = LETTERS[key.toLowerCase()];
  const isPresenting = position.isPresented || display.mode === 'present';
  if (key === '?') showKeys();
  else if (display.mode === 'embed') return false;
  else if (onLetter && isHeldUpByTyping()) return true;
  else if (onLetter) onLetter();
  else if (key === ' ') return isPresenting && turn(1);
  else if (key !== 'Escape') return turn(ARROWS[key]);
  else if (isPresenting) togglePresenting();
  else changeDisplay({ panel: null });
  return true;
}

const isPlain = (event: KeyboardEvent): boolean =>
  !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey);

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Here Page Down is the writer's or the reader's, and no clicker's. */
const KEEPS_PAGE_KEYS = 'dialog:has(.scrolls), .drawer :is(textarea, input[type=text])';

/** A clicker turns the page whatever else has the focus, so it is heard before any control. */
function onClicker(event: KeyboardEvent): void {
  if (!isPlain(event) || isWithin(event, KEEPS_PAGE_KEYS) || !turn(CLICKER[event.key])) return;
  event.preventDefault();
  event.stopPropagation();
}

export function useKeys(showKeys: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isTaken =
      isWithin(event, 'dialog, textarea, select, input[type=text]:not([readonly])') ||
      (event.key in ARROWS && isWithin(event, 'input:not([type=checkbox])')) ||
      (event.key === ' ' && isWithin(event, 'button, summary, input'));
    if (isPlain(event) && !isTaken && act(event.key, showKeys)) event.preventDefault();
  });
  useEffect(() => {
    const listening = new AbortController();
    watchPresses(listening.signal);
    addEventListener('keydown', onClicker, { capture: true, signal: listening.signal });
    addEventListener('keydown', (event) => onKeyDown(event), listening);
    return () => listening.abort();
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
