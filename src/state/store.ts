import { create } from 'zustand';
import type { Display } from '../settings/display';
import type { LectureKeys } from '../settings/lectureKeys';
import { limitOverlays, type Overlay } from '../settings/overlays';
import { UNTOUCHED_TREE } from '../settings/panelKeys';
import { openingScene, writeLink, type Scene } from '../settings/permalink';
import { isPinned, MOST_PINS, pinOf, withColours, type Pin } from '../settings/pins';
import type { Fix } from '../settings/refusal';
import { haveSameSymbols } from '../settings/sameSymbols';
import {
  changedKeys,
  conventionsNote,
  removedWork,
  textsOf,
  undone,
  type KeyTexts,
} from '../settings/sceneChange';
import { isSetting, type Settings } from '../settings/settings';
import { showing } from '../settings/shownSchemes';
import { movedPosition, NO_POSITION, type LecturePosition } from './lecture/position';
import { hasStoredSlides, stored } from './lecture/storage';

export interface State extends Scene {
  position: LecturePosition;
  hasOwnSlides: boolean;
  isDrawerOpen: boolean;
  /** Counts the slides shown, so that a view starts afresh with each. */
  slidesShown: number;
  /** The screen to return to, while the handout takes the views through every slide. */
  beforeHandout: Partial<State> | null;
  /** The lecture of a newly opened link, until it is unpacked. The link may hold a live view of its slide. */
  arrival: (LectureKeys & { hasView: boolean }) | null;
  /** What the page has to tell the user, until it is dismissed. */
  notices: readonly string[];
  /** The action that the notices are about, if it can be taken back. */
  undo: { before: Snapshot; after: Snapshot; chosen: readonly string[] } | null;
  /** The values that keys have by default or from an action. Any other value is the user's work. */
  given: KeyTexts;
  /** Counts the designs opened, so that a panel can start afresh with each. */
  designsOpened: number;
  /** Rows in the editor that are no alphabet. The settings keep the last good one. */
  refusedRows: string | null;
  /** A slider is being dragged: axes hold still, and history waits. */
  isDragging: boolean;
  /** The symbol being pointed at, by its index. */
  highlighted: bigint | null;
  /** The error plot left SER only because coding came on, and returns when it goes off. */
  leftSerForCoding: boolean;
}

type Snapshot = Scene & Pick<State, 'leftSerForCoding' | 'refusedRows'>;

/** A link or a slide replaces the whole screen, and all that it sets counts as the user's. */
export const NOTHING_TO_UNDO = { undo: null, given: textsOf(openingScene) };

const [opened, hasOwnSlides] = [stored('opened'), hasStoredSlides()];

export const useStore = create<State>(() => ({
  ...openingScene,
  position: { ...NO_POSITION, opened, showsOpened: opened !== null && !hasOwnSlides },
  hasOwnSlides,
  isDrawerOpen: false,
  slidesShown: 0,
  beforeHandout: null,
  arrival: null,
  notices: [],
  ...NOTHING_TO_UNDO,
  designsOpened: 0,
  refusedRows: null,
  isDragging: false,
  highlighted: null,
  leftSerForCoding: false,
}));

const { getState, setState } = useStore;

/** Symbol errors come before the decoder, so they would show the cost of a code and none of its gain. */
function followCoding(isCoded: boolean): void {
  const { display, leftSerForCoding } = getState();
  if (isCoded && display.metric === 'ser') changeDisplay({ metric: 'ber' });
  else if (!isCoded && leftSerForCoding) changeDisplay({ metric: 'ser' });
  setState({ leftSerForCoding: isCoded && display.metric === 'ser' });
}

let isActing = false;

/**
 * The one rule for the user's work: if `action` removes anything that they set, a notice names it and offers Undo.
 * `chosen` are the keys that they are changing on purpose. The action may return more to tell.
 */
export function undoable(action: () => string | false | void, chosen: readonly string[] = []): void {
  if (isActing) return void action();
  const before = getState();
  let remark;
  isActing = true;
  try {
    remark = action();
  } finally {
    isActing = false;
  }
  const after = getState();
  const removed = removedWork(before, after, before.given, chosen);
  const notices = [
    removed.length > 0 && `Set aside: ${removed.join(', ')}.`,
    conventionsNote(before, after, chosen),
    remark,
  ].filter((notice) => typeof notice === 'string');
  const brought = changedKeys(before, after).filter((name) => !chosen.includes(name));
  if (brought.length > 0) setState({ given: { ...before.given, ...textsOf(after, brought) } });
  if (notices.length > 0) setState({ notices, undo: { before, after, chosen } });
}

export function undoAction(): void {
  const now = getState();
  if (!now.undo) return;
  const { before, after, chosen } = now.undo;
  const scene = undone(now, before, after, chosen);
  const restored = changedKeys(now, scene);
  setState({
    ...scene,
    pins: scene.pins.slice(0, MOST_PINS),
    overlays: limitOverlays(scene.overlays).overlays,
    ...(restored.includes('metric') && { leftSerForCoding: before.leftSerForCoding }),
    ...(restored.includes('symbols') && { refusedRows: before.refusedRows }),
    given: { ...now.given, ...textsOf(openingScene, restored) },
    notices: [],
    undo: null,
  });
}

/** Changes keys that give the Frame view other frames, which sends it back to its start. */
export function changeFrames(change: Partial<Display>): void {
  undoable(() => changeDisplay({ ...change, force: [], at: null }), Object.keys(change));
}

const pointsAtSymbols = ({ force, at, merge, unfolded }: Display): boolean =>
  force.length > 0 || unfolded.length > 0 || (at ?? merge) !== null;

/** These decide the gains that the receiver's picture draws. */
const OF_THE_GAINS = ['rice', 'txcorr', 'rxcorr', 'seed'] as const;

export function changeSettings(change: Partial<Settings>): void {
  const { settings: before, display } = getState();
  const settings = { ...before, ...change };
  const changes = (name: keyof Settings): boolean => settings[name] !== before[name];
  undoable(() => {
    if (changes('fec')) followCoding(settings.fec !== 'none');
    if (changes('scheme')) changeDisplay(showing(settings.scheme, display));
    if (pointsAtSymbols(display) && !haveSameSymbols(before, settings))
      changeDisplay({ ...UNTOUCHED_TREE, force: [], at: null });
    if (display['signal-gains'].length > 0 && OF_THE_GAINS.some(changes))
      changeDisplay({ 'signal-gains': [] });
    if (display['need-rate'] !== null && ('rate' in change || 'power' in change))
      changeDisplay({ 'need-rate': null });
    setState({ settings, highlighted: null, ...('symbols' in change && { refusedRows: null }) });
    // Choosing a scheme is asking to see it, and coding gives the metric back as it goes.
  }, [
    ...Object.keys(change),
    ...(changes('scheme') ? ['compare', 'hide'] : []),
    ...(changes('fec') ? ['metric'] : []),
  ]);
}

export function changeDisplay(change: Partial<Display>): void {
  const { display, position } = getState();
  const changes = (...names: (keyof Display)[]): boolean =>
    names.some((name) => name in change && change[name] !== display[name]);
  setState({
    display: {
      ...display,
      ...(changes('step') && { tried: '' }),
      ...(changes('view', 'step') && { table: [] }),
      ...(changes('view', 'step', 'tried') && UNTOUCHED_TREE),
      ...change,
    },
    ...(changes('metric') && { leftSerForCoding: false }),
    // A view that is asked for takes the place of a text slide, and of the cover over that.
    ...(change.view && position.showsText && { position: { ...position, showsText: false, cover: null } }),
  });
}

/** Applies a refusal's fix, whose keys may be of either kind. */
export function applyFix(fix: Fix): void {
  const keysWhere = (areSettings: boolean): object =>
    Object.fromEntries(Object.entries(fix).filter(([name]) => isSetting(name) === areSettings));
  undoable(() => {
    changeSettings(keysWhere(true));
    changeDisplay(keysWhere(false));
  }, Object.keys(fix));
}

export function setPins(pins: readonly Pin[]): void {
  setState({ pins });
}

/** The pin has the `preferred` colour if no other does. */
export function addPin(settings: Settings, preferred?: number): void {
  const { pins } = getState();
  if (isPinned(pins, settings)) return;
  const colour = withColours(pins).some((pin) => pin.colour === preferred) ? undefined : preferred;
  if (pins.length < MOST_PINS) setPins([...pins, { ...pinOf(settings), colour }]);
  else announce([`The plot holds at most ${MOST_PINS} pins. Remove one under Curves first.`]);
}

export function setOverlays(given: readonly Overlay[]): void {
  const { overlays, problems } = limitOverlays(given);
  setState({ overlays });
  if (problems.length > 0) announce(problems.map(({ cause, repair }) => `On the plot, ${cause}; ${repair}.`));
}

export function announce(notices: readonly string[]): void {
  setState({ notices, undo: null });
}

export function movePosition(change: Partial<LecturePosition>): void {
  setState(({ position }) => ({ position: movedPosition(position, change) }));
}

export function highlight(highlighted: bigint | null): void {
  setState({ highlighted });
}

/** The whole address of a hash. */
export function addressOf(hash: string): string {
  return location.href.split('#')[0] + hash;
}

/** The address of the view. */
export function permalink(): string {
  return addressOf(writeLink(getState()));
}
