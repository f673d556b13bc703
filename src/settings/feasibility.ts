import { countOf } from '../model/countOf';
import { Infeasible, NoAlphabet, roundRateDown, Mismatch } from '../model/infeasible';
import { antennasUsed } from '../model/schemes/antennasUsed';
import type { Design } from '../model/schemes/design';
import { buildDesign, canBuild } from '../model/schemes/schemes';
import { Refusal, type Fix } from './refusal';
import { resolve, type Settings } from './settings';
import { schemeSpecOf } from './specs';

/** Stands in for a custom alphabet that has no symbols yet. */
export const STARTING_SYMBOLS = '001,010,100,111';

/** The design that the settings ask for. Throws a `Refusal` with the nearest fixes. */
export function designOf(settings: Settings): Design {
  const design = buildOrRefuse(settings);
  checkPilots(design, settings);
  return design;
}

function mismatch(reason: string, fixes: Fix[]): Refusal {
  return new Refusal(`${reason}.`, fixes, new Mismatch(reason));
}

/** Throws a `Refusal` where the receiver is given two ways to know the channel. */
export function checkKnowledge({ coherence, csi }: Settings): void {
  if (coherence !== null && csi > 0)
    throw mismatch('coherence and csi are both given, but pilots set the estimation error themselves', [
      { csi: 0 },
    ]);
}

function checkPilots(design: Design, settings: Settings): void {
  const { coherence } = settings;
  if (coherence === null) return;
  checkKnowledge(settings);
  const pilots = antennasUsed(design);
  if (coherence <= pilots)
    throw mismatch(
      `a coherence of ${coherence} leaves no period for data after ${countOf(pilots, 'pilot')}, one for each antenna`,
      [{ coherence: pilots + 1 }],
    );
}

function buildOrRefuse(settings: Settings): Design {
  try {
    return buildDesign(schemeSpecOf(settings));
  } catch (error) {
    if (!(error instanceof Infeasible)) throw error;
    if (error instanceof NoAlphabet)
      throw new Refusal(`${error.message}.`, () => nearestAlphabets(settings), error);
    throw new Refusal(
      `${describeGoal(settings)}${error.message}.`,
      () => nearestFixes(settings, error),
      error,
    );
  }
}

function describeGoal(settings: Settings): string {
  const { rate, power } = settings;
  return `${power === null ? `rate ${rate}` : `power ${power}`} is out of reach: `;
}

export function isFeasible(settings: Settings): boolean {
  return canBuild(schemeSpecOf(settings));
}

/** The greatest rate that can be asked for, with the other settings as they are. */
export function greatestRate(settings: Settings): number {
  try {
    buildDesign(schemeSpecOf({ ...settings, rate: 1000, power: null }));
    return Infinity;
  } catch (error) {
    if (!(error instanceof Infeasible)) throw error;
    return error.greatestRate ?? 0;
  }
}

/** The whole numbers after `from` on the way to `to`, which is included. */
export function integersAfter(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) }, (_, i) => from + Math.sign(to - from) * (i + 1));
}

/** The nearest value of each setting that gives the scheme its symbols. The rate may be out of reach still. */
function nearestAlphabets(settings: Settings): Fix[] {
  const { nt, order, streams } = settings;
  const orders = (end: number): Fix[] =>
    integersAfter(Math.log2(order), end).map((bits) => ({ order: 2 ** bits }));
  const tried: Fix[][] = [
    ...[2, 64].map((end) => integersAfter(nt, end).map((other) => ({ nt: other }))),
    orders(1),
    orders(10),
    integersAfter(streams, 1).map((fewer) => ({ streams: fewer })),
    [{ shaping: 'none' }],
    [{ symbols: STARTING_SYMBOLS }],
  ];
  return tried
    .flatMap((fixes) => fixes.find((fix) => isFeasible({ ...settings, ...fix, rate: 1, power: null })) ?? [])
    .slice(0, 3);
}

function nearestFixes(settings: Settings, error: Infeasible): Fix[] {
  const { nt, rf, dmin, power } = resolve(settings);
  const first = (fixes: Fix[], base: Fix = {}): Fix[] => {
    const found = fixes.find((fix) => isFeasible({ ...settings, ...base, ...fix }));
    return found ? [found] : [];
  };
  // Searching every code at every size would be slow, and the best code reaches whatever the paper's does.
  const most = roundRateDown(error.greatestRate ?? 0);
  return [
    ...first(most >= 1 ? [{ rate: most, power: null }] : []),
    ...first([{ code: 'best' }]),
    ...first(
      power === null
        ? []
        : integersAfter(Math.floor(Math.min(power, 8)), 8).map((limit) => ({ power: limit })),
    ),
    ...first(integersAfter(rf, nt).map((more) => ({ rf: more }))),
    ...first(
      integersAfter(nt, dmin > 6 ? 32 : 64).map((more) => ({ nt: more })),
      { code: 'paper' },
    ),
    ...first(
      integersAfter(dmin, 1).map((less) => ({ dmin: less })),
      { code: 'paper' },
    ),
  ].slice(0, 3);
}
