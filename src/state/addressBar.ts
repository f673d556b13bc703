import { describeRepair, overlaysFitLink, readLink, writeLink } from '../settings/permalink';
import { useStore } from './store';

const { getState, setState } = useStore;

/** Keys that change many times in one gesture with no slider held: by typing, or by playing. */
const RUNNING_KEYS = /&(at|text|bits)=[^&]*/g;

/** Keeps the address bar and the store in step, with one history entry a gesture. */
export function tieToAddressBar(): void {
  let written = '';
  let wasRunning = false;
  let pending: ReturnType<typeof setTimeout> | undefined;

  function load(): void {
    const { scene, problems } = readLink(location.hash);
    // Overlays too long for a link would otherwise be lost on Back.
    const overlays = overlaysFitLink(getState()) ? scene.overlays : getState().overlays;
    const notices = problems.map(describeRepair);
    written = writeLink(scene);
    wasRunning = false;
    setState({ ...scene, overlays, notices, highlighted: null });
    record('replaceState', written);
  }

  function record(how: 'pushState' | 'replaceState', hash: string): void {
    try {
      history[how](null, '', hash);
      written = hash;
    } catch {
      // Safari throws after 100 updates in 10 seconds.
      pending = setTimeout(save, 1000);
    }
  }

  function save(): void {
    pending = undefined;
    const state = getState();
    if (state.isDragging) return;
    const hash = writeLink(state);
    if (hash === written) return;
    const isRunning = hash.replaceAll(RUNNING_KEYS, '') === written.replaceAll(RUNNING_KEYS, '');
    // An iframe shares its host's history, which is not ours to fill.
    record((isRunning && wasRunning) || state.display.mode === 'embed' ? 'replaceState' : 'pushState', hash);
    wasRunning = isRunning;
  }

  load();
  addEventListener('popstate', load);
  // One click may change the store several times; the timer makes them one entry.
  useStore.subscribe(() => void (pending ??= setTimeout(save)));
}

/** A gesture lasts while a pointer or a key is held on any slider. */
export function watchGestures(): void {
  const begin = ({ target }: Event): void => {
    const isSlider = target instanceof Element && target.closest('input[type=range], [role=slider]') !== null;
    if (isSlider && !getState().isDragging) setState({ isDragging: true });
  };
  const end = (): void => {
    if (getState().isDragging) setState({ isDragging: false });
  };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, begin, true);
  for (const type of ['pointerup', 'pointercancel', 'keyup']) addEventListener(type, end, true);
  addEventListener('blur', end);
}
