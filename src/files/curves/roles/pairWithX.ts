import { greatest, group, least } from 'd3';
import { tagOf, xRank } from '../names';
import { headingOf, type Column } from '../table';
import { looksLikeRates } from './findRates';

/** The x of a column: the one that shares most of its headings and name, or else the one that stands beside it. */
export function pairWithX(columns: Column[], xs: Column[]): (y: Column) => Column {
  const beside = xsBeside(columns, xs);
  const keys = xs.flatMap((x) => [...scopesOf(x).slice(-1), ...wordsIn(x.name)].map((key) => ({ key, x })));
  const owners = group(keys, ({ key }) => key);
  // Where each x has one curve beside it, the numbers in `SNR1, Nr 2, SNR2, Nr 1` are chance.
  const alternates = new Set(beside.values()).size === columns.filter(looksLikeRates).length;
  return (y) => {
    const [near, scopes, scores] = [beside.get(y) ?? xs, scopesOf(y), new Map<Column, number>()];
    const words = wordsIn(`${y.name} ${headingOf(y)}`).filter((word) => !alternates || /\D/.test(word));
    for (const [at, key] of [...scopes, ...words].entries()) {
      // An inner heading counts most, and what every x has tells nothing.
      const [some = [], weight] = [owners.get(key), at < scopes.length ? 100 * (at + 1) : 1];
      if (some.length < xs.length) for (const { x } of some) scores.set(x, (scores.get(x) ?? 0) + weight);
    }
    // Of `snr_ssk` and `snr_ssk_coded`, `ber_ssk` takes the first.
    const fit = (x: Column): number =>
      Number(near.includes(x)) / 2 - wordsIn(x.name).length - xRank(x.name) / 10;
    const [named] = greatest(scores, ([x, score]) => 1000 * score + fit(x)) ?? [];
    return named ?? least(near, (x) => demerit(x, y)) ?? xs[0];
  };
}

/** Whether x has a name of its own, which the curve does not share. */
export function isStranger(x: Column, y: Column): boolean {
  const [own, words] = [wordsIn(x.name), wordsIn(`${y.name} ${headingOf(y)}`)];
  return own.length > 0 && !own.some((word) => words.includes(word));
}

/** Of several side by side, a shared number still tells, as in `snr16` and `ber_16qam`. Else the plainest name wins. */
function demerit({ name }: Column, y: Column): number {
  const sharesNumber = y.name.match(/\d+/g)?.includes(/\d+/.exec(tagOf(name))?.[0] ?? '') ?? false;
  return sharesNumber ? -1 : 100 * xRank(name) + 2 * wordsIn(name).length + Number(!/db/i.test(name));
}

function wordsIn(name: string): string[] {
  return [...new Set(tagOf(name).match(/\S+/g))];
}

function scopesOf({ headings = [] }: Column): string[] {
  return headings.map((_, at) => `\n${headings.slice(0, at + 1).join('\n')}`);
}

/** Each column's nearest x on the left, with those that no curve parts from that one. */
function xsBeside(columns: Column[], xs: Column[]): Map<Column, Column[]> {
  const isX = new Set(xs);
  const shown = columns.filter((column) => isX.has(column) || looksLikeRates(column));
  // Where each x follows its curve, as in Y, X, Y, X, the nearest is on the right.
  const isReversed = !isX.has(shown[0]) && isX.has(shown[shown.length - 1]);
  const lastCurve = (isReversed ? shown.toReversed() : shown).findLast((column) => !isX.has(column));
  const beside = new Map<Column, Column[]>();
  let [run, state]: [Column[], 'open' | 'taken' | 'last'] = [[], 'open'];
  for (const column of isReversed ? columns.toReversed() : columns) {
    if (isX.has(column) && state === 'taken') [run, state] = [[], 'open'];
    if (isX.has(column)) run.push(column);
    else if (column === lastCurve) state = 'last';
    else if (run.length > 0 && looksLikeRates(column)) state = 'taken';
    beside.set(column, run);
  }
  return beside;
}
