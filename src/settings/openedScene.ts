import { changedSettings, describeSetting } from './describe';
import { defaultDisplay, type Display } from './display';
import { ON_SLIDERS } from './groups';
import { keysOf } from './keyTable';
import { UNTOUCHED_TREE } from './panelKeys';
import type { Scene } from './permalink';
import { isPinned, MOST_PINS, withColours, type Pin } from './pins';
import { affects, essentialSettings } from './relevance';
import { resolve, settingTable, type Settings } from './settings';
import { showing } from './shownSchemes';

/** A design to put on the screen: a preset, a result of a search or a sweep, or a step of the tour. */
export interface Opening {
  settings: Settings;
  display?: Partial<Display>;
  /** Given by a figure that is made of several curves. They replace those that the last such figure brought. */
  pins?: readonly Pin[];
  /** Settings that the user was asking about, which are named if they change even from their defaults. */
  asked?: readonly (keyof Settings)[];
}

/** These make up the design that is being replaced, so the user expects them to go. */
const REPLACED: readonly (keyof Settings)[] = [...ON_SLIDERS, 'scheme', 'order', 'streams', 'shaping'];

/** These point at symbols, antennas and energies of the design before. */
const OF_ONE_DESIGN = ['force', 'at', 'signal-symbol', 'signal-gains', 'signal-ebn0'] as const;

/** The screen with another design on it, and a phrase for each thing of the user's that had to give way. */
export function openedScene(
  before: Scene,
  opening: Opening,
): { scene: Scene; setAside: string[]; unpinned: number } {
  const isOwnAlphabet = !affects('symbols', opening.settings);
  const settings = { ...opening.settings, ...(isOwnAlphabet && { symbols: before.settings.symbols }) };
  const cleared = Object.fromEntries(OF_ONE_DESIGN.map((name) => [name, defaultDisplay[name]]));
  const display = { ...before.display, ...cleared, ...UNTOUCHED_TREE, ...opening.display };
  const { pins, unpinned } = pinsWith(before.pins, opening.pins);
  const named = [
    ...changedSettings(before.settings).filter((name) => !REPLACED.includes(name)),
    ...(opening.asked ?? []),
  ];
  const losesAlphabet = before.settings.symbols !== null && settings.symbols !== before.settings.symbols;
  return {
    scene: {
      settings,
      display: { ...display, ...showing(settings.scheme, display) },
      pins,
      overlays: before.overlays,
    },
    setAside: [
      ...(losesAlphabet ? ['alphabet'] : []),
      ...[...new Set(named)]
        .filter((name) => resolve(settings)[name] !== resolve(before.settings)[name])
        .map((name) => describeSetting(name, resolve(before.settings))),
    ],
    unpinned,
  };
}

/** The user's own pins come first, and those brought take what room is left. */
function pinsWith(
  before: readonly Pin[],
  brought?: readonly Pin[],
): { pins: readonly Pin[]; unpinned: number } {
  if (!brought) return { pins: before, unpinned: 0 };
  const isOwn = ({ isFromPreset, name }: Pin): boolean => !isFromPreset || name !== undefined;
  const own = (before.every(isOwn) ? before : withColours(before)).filter(isOwn);
  const added = brought
    .filter((pin) => !isPinned(own, pin.settings))
    .map((pin) => ({ ...pin, isFromPreset: true }));
  const all = [...own, ...added];
  return { pins: all.slice(0, MOST_PINS), unpinned: Math.max(0, all.length - MOST_PINS) };
}

/** `design`, with each of the user's settings that makes no difference to its curve. */
export function keepingIdle(own: Settings, design: Settings): Settings {
  const curveOf = (settings: Settings): string => JSON.stringify(essentialSettings(settings));
  const wanted = curveOf(design);
  return keysOf(settingTable).reduce((settings, name) => {
    const kept = { ...settings, [name]: own[name] };
    return own[name] !== settings[name] && curveOf(kept) === wanted ? kept : settings;
  }, design);
}
