import { CONVENTIONS, hasPaperConventions, PAPER_DISPLAY, PAPER_SETTINGS } from './conventions';
import { describeKey, describeSetting, flatText } from './describe';
import { nameOfPin } from './describePin';
import { displayTable, type Display } from './display';
import { keysOf } from './keyTable';
import { writeOverlay, type Overlay } from './overlays';
import { panelKeys } from './panelKeys';
import type { Scene } from './permalink';
import { pinOf, writePin, type Pin } from './pins';
import { isSetting, settingTable, type Settings } from './settings';

export type SceneKey = keyof Settings | keyof Display;

/** Values as text, so that lists compare too. */
export type KeyTexts = Partial<Record<SceneKey, string>>;

const SCENE_KEYS = [...keysOf(settingTable), ...keysOf(displayTable)];

/** These say where the user is looking, and are no work of theirs. */
const NAVIGATION = new Set<string>([
  ...Object.keys(panelKeys),
  'view',
  'tab',
  'mode',
  'theme',
  'step',
  'tried',
  'at',
  'need-rate',
]);

function textOf({ settings, display }: Scene, name: SceneKey): string {
  return JSON.stringify(isSetting(name) ? settings[name] : display[name]);
}

export function changedKeys(before: Scene, after: Scene): SceneKey[] {
  return SCENE_KEYS.filter((name) => textOf(before, name) !== textOf(after, name));
}

export function textsOf(scene: Scene, names: readonly SceneKey[] = SCENE_KEYS): KeyTexts {
  return Object.fromEntries(names.map((name) => [name, textOf(scene, name)]));
}

/** A pin stays the same pin whatever its colour, and whether or not it is hidden. */
const pinId = ({ settings, name }: Pin): string => writePin({ ...pinOf(settings), name });

function missingFrom<T>(list: readonly T[], items: readonly T[], idOf: (item: T) => string): T[] {
  if (list === items) return [];
  const ids = new Set(list.map(idOf));
  return items.filter((item) => !ids.has(idOf(item)));
}

const PAPER_TEXTS: KeyTexts = Object.fromEntries(
  Object.entries({ ...PAPER_SETTINGS, ...PAPER_DISPLAY }).map(([name, value]) => [
    name,
    JSON.stringify(value),
  ]),
);

/** Named in place of their values, which would say nothing to a reader. */
const PHRASES: Partial<Record<SceneKey, string>> = {
  symbols: 'your alphabet',
  force: 'forced errors',
  'signal-gains': 'dragged gains',
  'signal-symbol': 'the chosen symbol',
  'signal-channel': 'the draw of the channel',
  compare: 'the ticked schemes',
  bounds: 'the ticked formulas',
  hide: 'hidden curves',
};

/**
 * A phrase for each thing of the user's that a change removed. A key is the user's unless it has the value that it was
 * `given`, by default or by an earlier action. The keys in `chosen` were changed on purpose.
 */
export function removedWork(
  before: Scene,
  after: Scene,
  given: KeyTexts,
  chosen: readonly string[],
): string[] {
  const keys = changedKeys(before, after).filter(
    (name) => !NAVIGATION.has(name) && !chosen.includes(name) && textOf(before, name) !== given[name],
  );
  const pins = missingFrom(after.pins, before.pins, pinId).filter(
    (pin) => !pin.isFromPreset || pin.name !== undefined,
  );
  const describe = (name: SceneKey): string =>
    isSetting(name)
      ? describeSetting(name, before.settings)
      : describeKey(displayTable, name, before.display);
  const isOfThePaper = (name: SceneKey): boolean =>
    hasPaperConventions(before.settings) && textOf(before, name) === PAPER_TEXTS[name];
  return [
    ...new Set(
      keys.map((name) =>
        isOfThePaper(name) ? 'the paper’s conventions' : (PHRASES[name] ?? flatText(describe(name))),
      ),
    ),
    ...pins.map((pin) => `the pin “${pin.name ?? flatText(nameOfPin(pin, before.settings).name)}”`),
    ...missingFrom(after.overlays, before.overlays, writeOverlay).map(({ name }) => `the overlay “${name}”`),
  ];
}

/** Conventions move every number, so a change of them is worth a word even where the user never set them. */
export function conventionsNote(
  { settings: before }: Scene,
  { settings: after }: Scene,
  chosen: readonly string[],
): string | null {
  const changed = CONVENTIONS.filter((name) => before[name] !== after[name] && !chosen.includes(name));
  if (changed.length === 0) return null;
  if (!changed.includes('noise'))
    return `Now ${changed.map((name) => flatText(describeSetting(name, after))).join(', ')}.`;
  return after.noise === 'paper'
    ? `Now in the paper’s ${hasPaperConventions(after) ? 'conventions' : 'noise'}: curves lie 3 dB further left.`
    : 'Now in the textbook’s noise: curves lie 3 dB further right.';
}

/** A list with one change taken back: what that removed returns to its place, and what it added goes. */
function undoneList<T>(
  now: readonly T[],
  before: readonly T[],
  after: readonly T[],
  idOf: (item: T) => string,
): readonly T[] {
  if (now === after) return before;
  const list = missingFrom(missingFrom(before, after, idOf), now, idOf);
  for (const item of missingFrom(now, missingFrom(after, before, idOf), idOf))
    list.splice(before.indexOf(item), 0, item);
  return list;
}

/** `now`, without the change from `before` to `after`. What the user has set since then stays, but for the keys in `chosen`. */
export function undone(now: Scene, before: Scene, after: Scene, chosen: readonly string[]): Scene {
  const back = changedKeys(before, after).filter(
    (name) => chosen.includes(name) || textOf(now, name) === textOf(after, name),
  );
  const restored = <Values extends object>(values: Values, old: Values): Values => ({
    ...values,
    ...Object.fromEntries(Object.entries(old).filter(([name]) => back.some((each) => each === name))),
  });
  return {
    settings: restored(now.settings, before.settings),
    display: restored(now.display, before.display),
    pins: undoneList<Pin>(now.pins, before.pins, after.pins, pinId),
    overlays: undoneList<Overlay>(now.overlays, before.overlays, after.overlays, writeOverlay),
  };
}
