import { greatestDistance } from '../model/codes/lexicode';
import { roundRateDown, Mismatch } from '../model/infeasible';
import { pausable, type Steps } from '../model/pausable';
import type { Design } from '../model/schemes/design';
import { designOf, greatestRate, isFeasible, integersAfter } from './feasibility';
import { targetRateOf } from './rates';
import { attempt, Refusal } from './refusal';
import { resolve, type Settings } from './settings';

/** What the page shows for some settings. The command never makes do like this: it refuses. */
export interface Reached {
  /** Those asked for, or the nearest that have a design. */
  settings: Settings;
  /** Null only if nothing near works either. */
  design: Design | null;
  /** Why those asked for have none. */
  refusal: Refusal | null;
}

export function bestReachable(asked: Settings): Reached {
  const outcome = attempt(() => designOf(asked));
  if (!(outcome instanceof Refusal)) return { settings: asked, design: outcome, refusal: null };
  const fix = outcome.cause instanceof Mismatch ? outcome.fixes.at(0) : undefined;
  const nearer = fix ? { ...asked, ...fix } : withinReach(asked);
  // A design that is in reach may still have more pilots than there is time for.
  const settings = fix || isFeasible(nearer) ? bestReachable(nearer).settings : nearer;
  const design = attempt(() => designOf(settings));
  return design instanceof Refusal
    ? { settings: asked, design: null, refusal: outcome }
    : { settings, design, refusal: outcome };
}

/** The nearest distance that has a code, the lesser on a tie, with the rate lowered as far as that code needs. */
function withinReach(asked: Settings): Settings {
  const { nt, dmin: wanted } = resolve(asked);
  const distances = integersAfter(0, greatestDistance(nt)).toSorted(
    (a, b) => Math.abs(a - wanted) - Math.abs(b - wanted),
  );
  for (const dmin of distances) {
    const settings = dmin === wanted ? asked : { ...asked, dmin };
    const most = roundRateDown(greatestRate(settings));
    if (most < 1) continue;
    // A power limit that allows no rate at all leaves the least one.
    const target = targetRateOf(settings);
    return target !== null && target <= most
      ? settings
      : { ...settings, rate: target ? most : 1, power: null };
  }
  return asked;
}

export type WholeSlider = 'nt' | 'rf' | 'dmin';

/** The values of one setting, up to `most`, that leave no design. */
export function* outOfReach(settings: Settings, name: WholeSlider, most: number): Steps<number[]> {
  const blocked: number[] = [];
  for (const value of integersAfter(name === 'nt' ? 1 : 0, most)) {
    const moved = { ...settings, [name]: value };
    // The best code reaches whatever the paper's does, and is far slower to find.
    const isInReach = yield* pausable(() => isFeasible({ ...moved, code: 'paper' }) || isFeasible(moved));
    if (!isInReach) blocked.push(value);
    yield;
  }
  return blocked;
}
