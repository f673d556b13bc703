import { schemes } from '../model/schemes/schemes';
import { displayTable, type Display } from './display';
import { quote, readKeys, writeKeys, type Pair, type Problem } from './keyTable';
import { fromVersion1 } from './migrateLink';
import { limitOverlays, readOverlay, writeOverlay, type Overlay } from './overlays';
import { MOST_PINS, readPin, writePin, type Pin } from './pins';
import { isSetting, readSettings, writeSettings, type Settings } from './settings';

const VERSION = 2;
const OPENING = '#v=2&rf=3';

/** Mail and chat programs start to cut links at about this length. It holds any migrated link of 4,000 characters. */
export const LONGEST_LINK = 4250;

/** Everything on the screen that a link reproduces. */
export interface Scene {
  settings: Settings;
  display: Display;
  pins: readonly Pin[];
  overlays: readonly Overlay[];
}

/** The pairs of a hash or a whole URL, in the present version. No hash at all is the opening scenario. */
function pairsOf(link: string): Pair[] {
  const hash = link.includes('#') ? link.slice(link.indexOf('#') + 1) : '';
  // URLSearchParams reads + as a space, which would break 1e+6. Our links write a space as %20.
  const pairs = [...new URLSearchParams((hash || OPENING.slice(1)).replaceAll('+', '%2B'))];
  return versionOf(pairs.findLast(([name]) => name === 'v')?.[1]) === VERSION ? pairs : fromVersion1(pairs);
}

/** The version as which a link is read. One that names none is of version 1. */
const versionOf = (text?: string): number => (Number(text) >= VERSION ? VERSION : 1);

/** A custom alphabet that was too long for its link arrives like this. */
export function lacksSymbols(settings: Settings): boolean {
  return settings.symbols === null && schemes[settings.scheme].reads.includes('symbols');
}

/** Never fails: what cannot be read is repaired, and listed. */
export function readLink(link: string): { scene: Scene; problems: Problem[] } {
  const pairs = pairsOf(link);
  const all = (name: string): string[] => pairs.filter(([given]) => given === name).map(([, text]) => text);
  const { settings, problems: inSettings } = readSettings(pairs);
  const { values: display, problems: inDisplay } = readKeys(displayTable, pairs);
  const pins = all('pin').slice(0, MOST_PINS).map(readPin);
  const overlays = all('overlay').map(readOverlay);
  const limited = limitOverlays(overlays.filter((overlay) => overlay !== null));
  const problems = [
    ...problemsOfForm(pairs),
    ...inSettings,
    ...inDisplay,
    ...pins.flatMap((read) => read.problems),
    ...limited.problems,
  ];
  if (all('pin').length > MOST_PINS)
    problems.push({ cause: `a link holds at most ${MOST_PINS} pins`, repair: 'the rest are left out' });
  const whole = pins.map(({ pin }) => pin).filter((pin) => !lacksSymbols(pin.settings));
  if (whole.length < pins.length)
    problems.push({
      cause: 'a pinned alphabet has no symbols, as when they are too long for a link',
      repair: 'that pin is left out',
    });
  if (overlays.includes(null)) problems.push({ cause: 'an overlay is damaged', repair: 'left out' });
  return {
    scene: {
      settings,
      display,
      pins: whole,
      overlays: limited.overlays,
    },
    problems,
  };
}

/** Reports a link of another version, and any key that this version does not know. */
function problemsOfForm(pairs: readonly Pair[]): Problem[] {
  return pairs.flatMap(([name, text]) => {
    if (name === 'v' && text !== String(versionOf(text))) {
      const cause =
        Number(text) > VERSION
          ? `version ${Number(text)} is newer than this app`
          : `v ${quote(text)} is no version`;
      return [{ cause, repair: `read as version ${versionOf(text)}` }];
    }
    const known =
      ['v', 'pin', 'overlay'].includes(name) || isSetting(name) || Object.hasOwn(displayTable, name);
    return known ? [] : [{ cause: `${quote(name)} is not a known key`, repair: 'ignored' }];
  });
}

/** With every alphabet and overlay, however long that makes it. */
export function writeWholeLink({ settings, display, pins, overlays }: Scene): string {
  const [view, ...rest] = writeKeys(displayTable, display, ['view']);
  const pairs: Pair[] = [
    ['v', String(VERSION)],
    view,
    ...writeSettings(settings),
    ...rest,
    ...pins.map((pin): Pair => ['pin', writePin(pin)]),
    ...overlays.map((overlay): Pair => ['overlay', writeOverlay(overlay)]),
  ];
  const encoded = new URLSearchParams(pairs.map((pair) => [...pair])).toString();
  return `#${encoded.replaceAll('+', '%20').replaceAll(/%3A|%2C|%3B/g, decodeURIComponent)}`;
}

function fitsLink(scene: Scene): boolean {
  const symbols = [scene, ...scene.pins].reduce((sum, each) => sum + (each.settings.symbols?.length ?? 0), 0);
  return symbols < LONGEST_LINK && writeWholeLink(scene).length <= LONGEST_LINK;
}

/** The scene with no overlays, and with the alphabets that a link has room for: its own first, then the pins'. */
function withLinkedAlphabets(scene: Scene): Scene {
  const bare = <T extends Pick<Pin, 'settings'>>(holder: T): T =>
    holder.settings.symbols === null
      ? holder
      : { ...holder, settings: { ...holder.settings, symbols: null } };
  let linked: Scene = { ...bare(scene), pins: scene.pins.map(bare), overlays: [] };
  function offer(fuller: Scene): void {
    if (fitsLink(fuller)) linked = fuller;
  }
  if (scene.settings.symbols !== null) offer({ ...linked, settings: scene.settings });
  scene.pins.forEach((pin, i) => {
    if (pin.settings.symbols !== null) offer({ ...linked, pins: linked.pins.with(i, pin) });
  });
  return linked;
}

/** The alphabets that would make the link too long, each with its place among the pins if it is pinned. */
export function unlinkedAlphabets(scene: Scene): { settings: Settings; pin: number | null }[] {
  const linked = withLinkedAlphabets(scene);
  return [
    ...(linked.settings === scene.settings ? [] : [{ settings: scene.settings, pin: null }]),
    ...scene.pins.flatMap(({ settings }, pin) =>
      linked.pins[pin].settings === settings ? [] : [{ settings, pin }],
    ),
  ];
}

/** The overlays that would make the link too long. Each of the others has its place in it. */
export function unlinkedOverlays(scene: Scene): Overlay[] {
  const base = withLinkedAlphabets(scene);
  const linked: Overlay[] = [];
  return scene.overlays.filter((overlay) => {
    const fits =
      overlay.points.length < LONGEST_LINK && fitsLink({ ...base, overlays: [...linked, overlay] });
    if (fits) linked.push(overlay);
    return !fits;
  });
}

export function writeLink(scene: Scene): string {
  const unlinked = unlinkedOverlays(scene);
  return writeWholeLink({
    ...withLinkedAlphabets(scene),
    overlays: scene.overlays.filter((overlay) => !unlinked.includes(overlay)),
  });
}

/** A repair as the page announces it. */
export function describeRepair({ cause, repair }: Problem): string {
  return `In the link, ${cause}; ${repair}.`;
}

export const openingScene = readLink('').scene;
