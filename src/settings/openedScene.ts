import { defaultDisplay, type Display } from './display';
import { keysOf } from './keyTable';
import { UNTOUCHED_TREE } from './panelKeys';
import type { Scene } from './permalink';
import { isPinned, MOST_PINS, withColours, type Pin } from './pins';
import { affects, essentialSettings } from './relevance';
import { settingTable, type Settings } from './settings';
import { showing } from './shownSchemes';

/** A design to put on the screen: a preset, a result of a search or a sweep, or a step of the tour. */
export interface Opening {
  settings: Settings;
  display?: Partial<Display>;
  /** Given by a figure that is made of several curves. They replace those that the last such figure brought. */
  pins?: readonly Pin[];
}

/** These belong to the design before: to its symbols, antennas, energies and rate. */
const OF_ONE_DESIGN = ['force', 'at', 'signal-symbol', 'signal-gains', 'signal-ebn0', 'need-rate'] as const;

/** The screen with another design on it, and how many of that design's pins found no room. */
export function openedScene(before: Scene, opening: Opening): { scene: Scene; unpinned: number } {
  const keepsAlphabet = !affects('symbols', opening.settings);
  const settings = { ...opening.settings, ...(keepsAlphabet && { symbols: before.settings.symbols }) };
  const cleared = Object.fromEntries(OF_ONE_DESIGN.map((name) => [name, defaultDisplay[name]]));
  const display = { ...before.display, ...cleared, ...UNTOUCHED_TREE, ...opening.display };
  const { pins, unpinned } = pinsWith(before.pins, opening.pins);
  const scene = { ...before, settings, display: { ...display, ...showing(settings.scheme, display) }, pins };
  return { scene, unpinned };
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
