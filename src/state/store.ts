import { create } from 'zustand';
import type { Display } from '../settings/display';
import type { LectureKeys } from '../settings/lectureKeys';
import { limitOverlays, type Overlay } from '../settings/overlays';
import { UNTOUCHED_TREE } from '../settings/panelKeys';
import { openingScene, writeLink, type Scene } from '../settings/permalink';
import { isPinned, MOST_PINS, pinOf, withColours, type Pin } from '../settings/pins';
import type { Fix } from '../settings/refusal';
import { haveSameSymbols } from '../settings/sameSymbols';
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
  /** The screen before a design was opened, while the notices say what that set aside. */
  beforeOpening: (Scene & Pick<State, 'leftSerForCoding' | 'refusedRows'>) | null;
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
  beforeOpening: null,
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

/** Sends the Frame view back to its start. `cause` tells why, if that takes a forced error away. */
export function restartFrames(cause: string): void {
  const { force, at } = getState().display;
  if (force.length === 0 && at === null) return;
  changeDisplay({ force: [], at: null });
  if (force.length > 0)
    announce([`Your forced ${force.length > 1 ? 'errors are' : 'error is'} removed, since ${cause}.`]);
}

const pointsAtSymbols = ({ force, at, merge, unfolded }: Display): boolean =>
  force.length > 0 || unfolded.length > 0 || (at ?? merge) !== null;

export function changeSettings(change: Partial<Settings>): void {
  const { settings: before, display } = getState();
  const settings = { ...before, ...change };
  if (settings.fec !== before.fec) followCoding(settings.fec !== 'none');
  if (settings.scheme !== before.scheme) changeDisplay(showing(settings.scheme, display));
  if (pointsAtSymbols(display) && !haveSameSymbols(before, settings)) {
    restartFrames('this design has other symbols');
    changeDisplay(UNTOUCHED_TREE);
  }
  setState({ settings, highlighted: null, ...('symbols' in change && { refusedRows: null }) });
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
  changeSettings(keysWhere(true));
  changeDisplay(keysWhere(false));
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
  setState({ notices, beforeOpening: null });
}

export function movePosition(change: Partial<LecturePosition>): void {
  setState(({ position }) => ({ position: movedPosition(position, change) }));
}

export function highlight(highlighted: bigint | null): void {
  setState({ highlighted });
}

// After further work, Undo would take that back too.
useStore.subscribe((now, before) => {
  const hasWorked = (['settings', 'pins', 'overlays'] as const).some((part) => now[part] !== before[part]);
  if (hasWorked && now.beforeOpening && now.beforeOpening === before.beforeOpening) announce([]);
});

/** The whole address of a hash. */
export function addressOf(hash: string): string {
  return location.href.split('#')[0] + hash;
}

/** The address of the view. */
export function permalink(): string {
  return addressOf(writeLink(getState()));
}
