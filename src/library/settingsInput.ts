import { displayTable, type Display } from '../settings/display';
import { keysOf, quote, readKeys, type Pair } from '../settings/keyTable';
import { withLeastOrder } from '../settings/leastOrder';
import { Refusal } from '../settings/refusal';
import { readSettings, settingTable, type Settings } from '../settings/settings';
import { requireRecord, textOf } from './plainInput';

/** A list of numbers: one alone, an array, or text such as `-4:2:8`. */
export type Numbers = number | readonly number[] | string;

/** Settings by their own keys. One that is absent, null or undefined takes its default. */
export type SettingsInput = Partial<Omit<Settings, 'ebn0'>> & { ebn0?: Numbers | null };

/** The input as the text that a flag would hold, so that both are read, and refused, alike. */
export function pairsOf(input: object, known: readonly string[]): Pair[] {
  requireRecord(input, 'settings', '{ nt: 5, rate: 3 }');
  return Object.entries(input as Record<string, Numbers | null | undefined>).flatMap(
    ([name, value]): Pair[] => {
      if (!known.includes(name)) throw new Refusal(`${quote(name)} is not a setting.`);
      return value === null || value === undefined ? [] : [[name, textOf(name, value)]];
    },
  );
}

/** Throws a `Refusal` for the first bad value, where a link would have it repaired. */
export function settingsFrom(pairs: readonly Pair[]): Settings {
  const { settings, problems } = readSettings(pairs);
  if (problems.length > 0) throw new Refusal(`${problems[0].cause}.`);
  return settings;
}

/** A rate that comes with no order chooses the order. */
export function leavesOrderOpen(pairs: readonly Pair[]): boolean {
  const names = new Set(pairs.map(([name]) => name));
  return names.has('rate') && !names.has('order');
}

/** A row of Trade-offs carries these among its settings. They change no design and no error rate. */
export const ROW_KEYS = ['traffic', 'throughput', 'decoding'];

export function settingsOf(input: SettingsInput): Settings {
  const pairs = pairsOf(input, [...keysOf(settingTable), ...ROW_KEYS]);
  return leavesOrderOpen(pairs) ? withLeastOrder(settingsFrom(pairs)) : settingsFrom(pairs);
}

/** The same for the keys that say what is asked of the settings. */
export function displayFrom(pairs: readonly Pair[]): Display {
  const { values, problems } = readKeys(displayTable, pairs);
  if (problems.length > 0) throw new Refusal(`${problems[0].cause}.`);
  return values;
}
