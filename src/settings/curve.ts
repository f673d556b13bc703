import { sizeOf } from '../model/codes/code';
import { countOf, withCommas } from '../model/countOf';
import { ifFeasible } from '../model/infeasible';
import { informationBits } from '../model/fec/convolutionalCode';
import type { Conditions } from '../model/conditions';
import { isListable, MOST_LISTED_SYMBOLS, type Design } from '../model/schemes/design';
import type { SchemeSpec } from '../model/schemes/schemes';
import { solveShaping } from '../model/schemes/solveShaping';
import type { StopRule } from '../model/statistics/stopRule';
import { designOf, isFeasible, towards } from './feasibility';
import { Refusal, type Fix } from './refusal';
import { bearsOn, essentialSettings } from './relevance';
import { resolve, type Settings } from './settings';
import { conditionsOf, schemeSpecOf } from './specs';

/** One error curve, as plain data for a worker. */
export interface CurveSpec {
  /** Names the design and the link. Settings that do not bear on them are left out, so they restart nothing. */
  systemKey: string;
  /** Names every digit of the curve. */
  key: string;
  scheme: SchemeSpec;
  conditions: Conditions;
  method: Settings['method'];
  rule: StopRule;
  seed: number;
}

/** Throws a `Refusal` where the settings cannot be simulated. */
export function curveSpecOf(settings: Settings): CurveSpec {
  listableDesignOf(settings);
  checkConditions(settings);
  const essential = essentialSettings(settings);
  const [scheme, conditions] = [schemeSpecOf(essential), conditionsOf(essential)];
  const { seed } = settings;
  const method = whyNotRare(settings) ? 'count' : settings.method;
  const rule = { errors: settings.errors, maxTrials: settings['max-frames'] };
  const systemKey = JSON.stringify([scheme, conditions]);
  return {
    systemKey,
    key: JSON.stringify([method, rule, seed]) + systemKey,
    scheme,
    conditions,
    method,
    rule,
    seed,
  };
}

/** Why rare-event sampling does not hold for these settings, or null where it does. */
function whyNotRare({ csi, fec }: Settings): string | null {
  if (fec !== 'none') return 'a coded block fails through many symbol errors, not one rare one';
  return csi > 0 ? 'it needs a receiver that knows the channel' : null;
}

function checkConditions(settings: Settings): void {
  const { method, fec, depth, frame } = settings;
  const reason = whyNotRare(settings);
  if (method === 'rare' && reason) {
    throw new Refusal(`method rare does not hold with ${fec === 'none' ? 'csi' : 'fec'}: ${reason}.`, [
      { method: 'auto' },
    ]);
  }
  const blockBits = depth * frame;
  if (fec === 'none' || (blockBits % 2 === 0 && informationBits(blockBits) > 0)) return;
  const fault = blockBits <= 12 ? 'must exceed 12' : 'must be even';
  const deeper = 2 * Math.ceil(Math.max(depth, 13 / frame) / 2);
  throw new Refusal(`with fec conv, the block length depth × frame is ${blockBits} and ${fault}.`, [
    { depth: deeper },
  ]);
}

export function listableDesignOf(settings: Settings): Design {
  const design = designOf(settings);
  if (isListable(design)) return design;
  const limit = withCommas.format(MOST_LISTED_SYMBOLS);
  throw new Refusal(
    `${countOf(design.size, 'symbol')} are too many to simulate; the limit is ${limit}.`,
    () => smallerAlphabets(settings),
  );
}

function smallerAlphabets(settings: Settings): Fix[] {
  const { nt, rf, order, streams } = resolve(settings);
  const mostBits = Math.log2(MOST_LISTED_SYMBOLS);
  if (bearsOn('streams', settings)) {
    return [
      { streams: Math.floor(mostBits / Math.log2(order)) },
      { order: 2 ** Math.floor(mostBits / streams) },
    ];
  }
  if (!bearsOn('rf', settings)) return [{ rate: mostBits, power: null }];
  const fits = (fix: Fix): boolean => {
    const shaping = ifFeasible(() => solveShaping(schemeSpecOf({ ...settings, ...fix })));
    return shaping !== null && sizeOf(shaping.spectrum) <= MOST_LISTED_SYMBOLS;
  };
  const fewerChains = towards(0, Math.min(rf - 1, 16))
    .map((fewer): Fix => ({ rf: fewer }))
    .toReversed();
  const fewerAntennas = settings.code === 'paper' ? towards(nt, 2).map((fewer): Fix => ({ nt: fewer })) : [];
  const single = [fewerChains.find(fits), fewerAntennas.find(fits)].filter((fix) => fix !== undefined);
  if (single.length > 0) return single;
  const chains = fewerChains.find((fix) => fits({ ...fix, rate: 1, power: null }));
  const rates = towards(mostBits + 1, 1).map((rate): Fix => ({ ...chains, rate, power: null }));
  return rates.filter((fix) => isFeasible({ ...settings, ...fix })).slice(0, 1);
}
