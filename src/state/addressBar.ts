import { splitOffLecture } from '../settings/lectureKeys';
import { limitOverlays, writeOverlay, type Overlay } from '../settings/overlays';
import {
  describeRepair,
  lacksSymbols,
  readLink,
  unlinkedAlphabets,
  unlinkedOverlays,
} from '../settings/permalink';
import type { Settings } from '../settings/settings';
import { runningGesture, type Gesture } from './gestures';
import {
  entryOf,
  isSameEntry,
  savedOverlays,
  savedPosition,
  savedUnlinked,
  savedWholeLink,
  writeEntry,
  type Entry,
} from './historyEntry';
import { store } from './lecture/storage';
import { NOTHING_TO_UNDO, useStore } from './store';

const { getState, setState } = useStore;

const RETRY_MILLISECONDS = 1000;

/** A newly opened link's overlays, and after them those on the screen that no link could bring back. */
function keepUnlinked(linked: readonly Overlay[]): { overlays: readonly Overlay[]; notices: string[] } {
  const inLink = new Set(linked.map(writeOverlay));
  const unlinked = unlinkedOverlays(getState()).filter((overlay) => !inLink.has(writeOverlay(overlay)));
  const { overlays } = limitOverlays([...linked, ...unlinked]);
  const notices = unlinked.map(({ name }, i) =>
    linked.length + i < overlays.length
      ? `Your overlay “${name}” is not part of this link, and stays on the plot.`
      : `This link leaves no room for your overlay “${name}”. Go back to see it again.`,
  );
  return { overlays, notices };
}

/** A link that lacks its symbols takes those on the screen if no link could hold them, as after an edit by hand. */
function keepSymbols(linked: Settings): { settings: Settings; notices: string[] } {
  const own = unlinkedAlphabets(getState()).find(({ pin }) => pin === null);
  if (!own || !lacksSymbols(linked)) return { settings: linked, notices: [] };
  return {
    settings: { ...linked, symbols: own.settings.symbols },
    notices: ['This link has no symbols for its alphabet, so yours stay on the screen.'],
  };
}

/** Keeps the address bar and the store in step, with one history entry a gesture. */
export function tieToAddressBar(): void {
  /** Null until the entry that was opened has been rewritten in its repaired form. */
  let written: Entry | null = null;
  let writtenGesture: Gesture | null = null;
  let keptLecture = getState().position.opened;
  let pending: ReturnType<typeof setTimeout> | undefined;

  function load(): void {
    const { keys, rest } = splitOffLecture(location.hash);
    const { scene, problems } = readLink(savedWholeLink() ?? rest);
    const position = savedPosition(keys?.packed ?? null);
    const saved = savedOverlays(scene.overlays);
    const { overlays, notices } = saved ? { overlays: saved, notices: [] } : keepUnlinked(scene.overlays);
    const kept = saved ? { settings: scene.settings, notices: [] } : keepSymbols(scene.settings);
    const unlinked = savedUnlinked();
    written = null;
    setState({
      ...scene,
      settings: { ...kept.settings, ...unlinked?.settings },
      leftSerForCoding: unlinked?.leftSerForCoding ?? false,
      refusedRows: unlinked?.refusedRows ?? null,
      ...NOTHING_TO_UNDO,
      overlays,
      position: {
        ...getState().position,
        isPresented: false,
        stoppedOn: null,
        showsText: false,
        cover: null,
        ...position,
      },
      beforeHandout: null,
      arrival: keys && !position ? { ...keys, hasView: /[#&]view=/.test(rest) } : null,
      notices: [...problems.map(describeRepair), ...kept.notices, ...notices],
      highlighted: null,
    });
    save();
  }

  function save(): void {
    clearTimeout(pending);
    pending = undefined;
    const state = getState();
    if (state.isDragging || state.arrival || state.beforeHandout) return;
    if (state.position.opened !== keptLecture) store('opened', (keptLecture = state.position.opened));
    const entry = entryOf(state);
    if (written && isSameEntry(entry, written)) return;
    const gesture = runningGesture();
    const continues = gesture !== null && gesture === writtenGesture;
    // An iframe shares its host's history, which is not ours to fill.
    const replaces = !written || continues || state.display.mode === 'embed';
    if (writeEntry(replaces ? 'replaceState' : 'pushState', entry)) {
      writtenGesture = written && gesture;
      written = entry;
    } else pending = setTimeout(save, RETRY_MILLISECONDS);
  }

  load();
  addEventListener('popstate', load);
  // One click may change the store several times; the timer makes them one entry.
  useStore.subscribe(() => void (pending ??= setTimeout(save)));
}
