import { integersAfter } from './feasibility';
import { freeText, integer, optional } from './field';
import { key, quote, readKeys, readPairs, writePairs, type Problem } from './keyTable';
import { affects } from './relevance';
import { defaultSettings, readSettings, settingTable, writeSettings, type Settings } from './settings';

export const MOST_PINS = 8;

/** A curve kept for comparison. It has all its own settings but the Eb/N0 points and their convention, which are the plot's. */
export interface Pin {
  settings: Settings;
  hidden: boolean;
  /** From 1. Without one, it takes the first that is free. */
  colour?: number;
  /** The user's own text, in place of a description. */
  name?: string;
  /** A preset brought it, so it goes with the next preset, unless the user has named it. */
  isFromPreset?: boolean;
}

export function pinOf(settings: Settings): Pin {
  const { ebn0, noise, energy } = defaultSettings;
  const symbols = affects('symbols', settings) ? settings.symbols : null;
  return { settings: { ...settings, ebn0, noise, energy, symbols }, hidden: false };
}

/** A pin's settings on the axis of a view: conventions only shift a curve, so it takes the view's. */
export function pinnedOn({ settings }: Pick<Pin, 'settings'>, { noise, energy }: Settings): Settings {
  return { ...settings, noise, energy };
}

export function isPinned(pins: readonly Pin[], settings: Settings): boolean {
  if (pins.length === 0) return false;
  const wanted = writePin(pinOf(settings));
  return pins.some((pin) => writePin(pinOf(pin.settings)) === wanted);
}

export const pinNameField = freeText(40);

const markTable = {
  name: key(pinNameField, '', 'Name', 'What the legend calls it.'),
  colour: key(optional(integer(1, MOST_PINS)), null, 'Colour', 'Which of the pins’ colours it has.'),
};

/** `nt:7;rf:3;dmin:2;rate:4;hidden;colour:2;name:Mine`. The name comes last, since it may hold any character. */
export function writePin({ settings, hidden, isFromPreset, colour, name }: Pin): string {
  const marks = [
    hidden && 'hidden',
    isFromPreset && 'preset',
    colour && `colour:${colour}`,
    name && `name:${name}`,
  ];
  return [writePairs(writeSettings(settings)), ...marks].filter(Boolean).join(';');
}

export function readPin(text: string): { pin: Pin; problems: Problem[] } {
  const [, head = text, given = ''] = /^(.*?)(?:^|;)name:(.*)$/s.exec(text) ?? [];
  const pairs = readPairs(head);
  const { settings, problems } = readSettings(pairs);
  const { values, problems: inMarks } = readKeys(markTable, [...pairs, ['name', given]]);
  const unknown = pairs.filter(
    ([name]) => !Object.hasOwn({ ...settingTable, ...markTable, hidden: true, preset: true }, name),
  );
  problems.push(
    ...inMarks,
    ...unknown.map(([name]) => ({ cause: `${quote(name)} is not a setting`, repair: 'ignored' })),
  );
  return {
    pin: {
      ...pinOf(settings),
      hidden: pairs.some(([name]) => name === 'hidden'),
      ...(pairs.some(([name]) => name === 'preset') && { isFromPreset: true }),
      colour: values.colour ?? undefined,
      name: values.name || undefined,
    },
    problems: problems.map(({ cause, repair }) => ({ cause: `in a pin, ${cause}`, repair })),
  };
}

/** Each pin with its colour: its own, or else the first that no other has. */
export function withColours(pins: readonly Pin[]): (Pin & { colour: number })[] {
  const free = integersAfter(0, MOST_PINS).filter((colour) => !pins.some((pin) => pin.colour === colour));
  return pins.map((pin) => ({ ...pin, colour: pin.colour ?? free.shift() ?? 1 }));
}

/** The others keep the colours that they had. */
export function withoutPin(pins: readonly Pin[], index: number): Pin[] {
  return withColours(pins).toSpliced(index, 1);
}
