import { create } from 'zustand';
import type { Display } from '../settings/display';
import type { LectureKeys } from '../settings/lectureKeys';
import { limitOverlays, type Overlay } from '../settings/overlays';
import { openingScene, writeLink, type Scene } from '../settings/permalink';
import { MOST_PINS, pinOf, withColours, writePin, type Pin } from '../settings/pins';
import type { Settings } from '../settings/settings';

/** Where the presenting of a lecture stands. */
export interface Place {
  /** A lecture from a link or a file, as a link holds it. Null is the user's own. */
  packed: string | null;
  slide: number;
  /** The slide asks first, and has not been answered. */
  isCovered: boolean;
}

interface State extends Scene {
  /** Null unless a lecture is being presented. */
  place: Place | null;
  /** The lecture of a newly opened link, until it is unpacked. The link may hold a live view of its slide. */
  arrival: (LectureKeys & { hasView: boolean }) | null;
  /** What the page has to tell the user, until it is dismissed. */
  notices: readonly string[];
  /** A slider is being dragged: axes hold still, and history waits. */
  isDragging: boolean;
  /** The symbol being pointed at, by its index. */
  highlighted: bigint | null;
  /** The error plot left SER only because coding came on, and returns when it goes off. */
  leftSerForCoding: boolean;
}

export const useStore = create<State>(() => ({
  ...openingScene,
  place: null,
  arrival: null,
  notices: [],
  isDragging: false,
  highlighted: null,
  leftSerForCoding: false,
}));

const { getState, setState } = useStore;

/** Symbol errors come before the decoder, so they would show the cost of a code and none of its gain. */
function followCoding(isCoded: boolean): void {
  const { display, leftSerForCoding } = getState();
  setState({ leftSerForCoding: isCoded && display.metric === 'ser' });
  if (isCoded && display.metric === 'ser') changeDisplay({ metric: 'ber' });
  else if (!isCoded && leftSerForCoding && display.metric === 'ber') changeDisplay({ metric: 'ser' });
}

export function changeSettings(change: Partial<Settings>): void {
  if (change.fec && change.fec !== getState().settings.fec) followCoding(change.fec !== 'none');
  // Forced errors name symbols of the design that they were made for.
  const keepsSymbols = Object.keys(change).every((name) => name === 'seed');
  setState(({ settings, display }) => ({
    settings: { ...settings, ...change },
    display:
      keepsSymbols || (display.force.length === 0 && display.at === null)
        ? display
        : { ...display, force: [], at: null },
    highlighted: null,
  }));
}

export function changeDisplay(change: Partial<Display>): void {
  setState(({ display }) => ({
    display: { ...display, ...(change.step && change.step !== display.step && { tried: '' }), ...change },
  }));
}

export function openInExplore(
  settings: Settings,
  display: Partial<Display> = {},
  pins = getState().pins,
): void {
  changeSettings(settings);
  changeDisplay({ view: 'explore', panel: null, hide: [], ...display });
  setPins(pins);
}

export function setPins(pins: readonly Pin[]): void {
  setState({ pins });
}

export function isPinned(pins: readonly Pin[], settings: Settings): boolean {
  if (pins.length === 0) return false;
  const wanted = writePin(pinOf(settings));
  return pins.some((pin) => writePin(pinOf(pin.settings)) === wanted);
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
  setState({ notices });
}

export function highlight(highlighted: bigint | null): void {
  setState({ highlighted });
}

/** The whole address of a hash. */
export function addressOf(hash: string): string {
  return location.href.split('#')[0] + hash;
}

/** The address of what is on the screen, or of a variant of it. */
export function permalink(display: Partial<Display> = {}): string {
  const scene = getState();
  return addressOf(writeLink({ ...scene, display: { ...scene.display, ...display } }));
}
