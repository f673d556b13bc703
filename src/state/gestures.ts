import { useStore } from './store';

const { getState, setState } = useStore;

/** A stretch of typing, or one press of Play. However often it changes the page, Back undoes it whole. */
export type Gesture = symbol;

let running: Gesture | null = null;

export function runningGesture(): Gesture | null {
  return running;
}

/** Marks a change as part of the gesture under way, which lasts until the user clicks or moves the focus. */
export function continueGesture(): void {
  running ??= Symbol('gesture');
}

export function endGesture(): void {
  running = null;
}

/** Watches for the end of a running gesture, and for a pointer or a key that is held on any slider. */
export function watchGestures(): void {
  const hold = ({ target }: Event): void => {
    const isSlider = target instanceof Element && target.closest('input[type=range], [role=slider]') !== null;
    if (isSlider && !getState().isDragging) setState({ isDragging: true });
  };
  const release = (): void => {
    if (getState().isDragging) setState({ isDragging: false });
  };
  const onKey = ({ target, key }: KeyboardEvent): void => {
    const isTyping = target instanceof Element && target.matches('input[type=text], textarea');
    if (!isTyping || key.startsWith('Page')) endGesture();
  };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, hold, true);
  for (const type of ['pointerup', 'pointercancel', 'keyup']) addEventListener(type, release, true);
  addEventListener('blur', release);
  for (const type of ['pointerdown', 'click', 'focusout', 'change', 'drop', 'popstate'])
    addEventListener(type, endGesture, true);
  addEventListener('keydown', onKey, true);
}
