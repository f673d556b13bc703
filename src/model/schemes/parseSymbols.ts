import { countOf, withCommas } from '../countOf';
import { NoAlphabet } from '../infeasible';
import { memoised } from '../memoise';
import { streamsOf } from '../random/seed';
import type { Design, QamPoint, Signal } from './design';
import { energyOf } from './listedDesign';
import { printSignal } from './table';

export const MOST_CUSTOM_SYMBOLS = 4096;
export const MOST_ENTRIES = 64;
/** Within these sizes, squares and their sums keep all their digits. */
const [LEAST_ENERGY, GREATEST_PART] = [1e-18, 1e9];
/** Symbols closer than this, relative to the greatest amplitude, differ only by rounding. */
const RESOLUTION = 1e-6;

export interface CustomAlphabet {
  txAntennas: number;
  signals: Signal[];
  /** Stands for the text in cache keys, which would otherwise be as long as it is. */
  digest: string;
}

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const COMPLEX = new RegExp(String.raw`^(?:([+-]?${NUMBER})(?=[+-]|$))?(?:([+-]?)(${NUMBER})?([ij]))?$`, 'i');

/** `0.3+0.4j`, `-2`, `1e-3i` or `j`; null for anything else. */
export function parseComplex(text: string): QamPoint | null {
  const [whole, real = '0', sign = '', imaginary = '1', unit] = COMPLEX.exec(text) ?? [];
  return whole ? [Number(real) + 0, unit ? Number(sign + imaginary) + 0 : 0] : null;
}

function entriesOf(row: string, place: number, isDigits: boolean): QamPoint[] {
  const texts = isDigits ? row.split('') : row.split(':');
  if (texts.length > MOST_ENTRIES)
    throw new NoAlphabet(
      `row ${place} has ${texts.length} entries, and there are at most ${MOST_ENTRIES} antennas`,
    );
  return texts.map((text) => {
    // A leading zero shows a string of 0 and 1 with a wrong digit in it, which must not pass for a number.
    const point = /^0\d/.test(text) ? null : parseComplex(text.trim());
    const shown = JSON.stringify(text.slice(0, 20));
    if (!point)
      throw new NoAlphabet(
        `row ${place} has ${shown}, which is neither a string of 0 and 1 nor a number such as 0.3+0.4j`,
      );
    if (point.some((part) => Math.abs(part) > GREATEST_PART))
      throw new NoAlphabet(`row ${place} has ${shown}, and entries go up to 1e9`);
    return point;
  });
}

function checkDistinct(rows: readonly QamPoint[][], amplitude: number): void {
  const seen = new Map<string, number>();
  rows.forEach((row, i) => {
    const key = row.flatMap((point) => point.map((part) => Math.round(part / amplitude / RESOLUTION))).join();
    if (seen.has(key)) throw new NoAlphabet(`row ${i + 1} is the same symbol as row ${seen.get(key)}`);
    seen.set(key, i + 1);
  });
}

function parse(text: string): CustomAlphabet {
  const texts = text.split(',', MOST_CUSTOM_SYMBOLS + 1).map((row) => row.trim());
  if (texts.length > MOST_CUSTOM_SYMBOLS)
    throw new NoAlphabet(
      `row ${withCommas.format(texts.length)} is past the limit of ${countOf(MOST_CUSTOM_SYMBOLS, 'symbol')}`,
    );
  if (texts.length < 2)
    throw new NoAlphabet(
      `${text.trim() ? 'row 1 is the only symbol' : 'there is no symbol'}, and a bit needs two`,
    );
  const isDigits = texts.map((row) => /^[01]+$/.test(row));
  const isOnOff = isDigits.every(Boolean);
  // The row "10" is the number ten among plain numbers, but two antennas among rows of several entries.
  const readsDigits = isOnOff || text.includes(':') || texts.some((row) => /^0\d/.test(row));
  const rows = texts.map((row, i) => entriesOf(row, i + 1, readsDigits && isDigits[i]).toReversed());
  const txAntennas = rows[0].length;
  const odd = rows.findIndex((row) => row.length !== txAntennas);
  if (odd >= 0)
    throw new NoAlphabet(`row ${odd + 1} is ${rows[odd].length} long, but row 1 is ${txAntennas} long`);
  const signals = rows.map((row): Signal => {
    const antennas = [...row.keys()].filter((antenna) => row[antenna].some((part) => part !== 0));
    return isOnOff ? { antennas } : { antennas, points: antennas.map((antenna) => row[antenna]) };
  });
  const energy = Math.max(...signals.map(energyOf));
  if (energy < LEAST_ENERGY) throw new NoAlphabet('no row has any energy');
  checkDistinct(rows, Math.sqrt(energy));
  return { txAntennas, signals, digest: streamsOf(text)(0).join() };
}

const recent = memoised<CustomAlphabet>(12);

/** Symbols joined by commas: strings of 0 and 1, or entries joined by colons. Antenna 0 is last. Throws `NoAlphabet`. */
export function parseSymbols(text: string): CustomAlphabet {
  return recent(text, () => parse(text));
}

/** A design's symbols as `parseSymbols` reads them. */
export function writeSymbols(design: Pick<Design, 'size' | 'signals' | 'txAntennas'>): string {
  const rows = design.signals(Number(design.size)).map((signal) => printSignal(signal, design.txAntennas));
  return rows.join(',').replaceAll(' ', ':');
}
