import { informationBits } from '../model/fec/convolutionalCode';
import type { Conditions } from '../model/conditions';
import { symbolSnr } from '../model/operatingPoint';
import { canSimulate, type Design } from '../model/schemes/design';
import { buildDesign, keyOfSpec, type SchemeSpec } from '../model/schemes/schemes';
import { whyNotRare } from '../model/simulation/methods';
import type { StopRule } from '../model/statistics/stopRule';
import { designOf } from './feasibility';
import { Refusal } from './refusal';
import { essentialSettings } from './relevance';
import { defaultSettings, type Settings } from './settings';
import { conditionsOf, schemeSpecOf } from './specs';
import { tooManySymbols } from './tooManySymbols';

/** One error curve, as plain data for a worker. */
export interface CurveSpec {
  /** Identifies the design and its conditions. A setting that bears on neither is left out, so changing it restarts nothing. */
  systemKey: string;
  /** Identifies the results: the system, the method, the stop rule and the seed. */
  key: string;
  scheme: SchemeSpec;
  conditions: Conditions;
  method: Settings['method'];
  rule: StopRule;
  seed: number;
}

/** Throws a `Refusal` where the settings cannot be simulated. */
export function curveSpecOf(settings: Settings): CurveSpec {
  const design = designOf(settings);
  if (!canSimulate(design))
    throw tooManySymbols(settings, design, 'to simulate with this scheme and code', canSimulate);
  checkBlock(settings);
  const essential = essentialSettings(settings);
  const [scheme, conditions] = [schemeSpecOf(essential), conditionsOf(essential)];
  const { seed } = settings;
  const reason = whyNotRare(design, conditions);
  if (settings.method === 'rare' && reason)
    throw new Refusal(`method rare does not hold ${reason}.`, [{ method: 'auto' }]);
  const method = reason ? 'count' : settings.method;
  const rule = { errors: settings.errors, maxTrials: settings['max-frames'] };
  return withKeys({ scheme, conditions, method, rule, seed });
}

function withKeys({
  scheme,
  conditions,
  method,
  rule,
  seed,
}: Omit<CurveSpec, 'key' | 'systemKey'>): CurveSpec {
  const systemKey = keyOfSpec(scheme) + JSON.stringify(conditions);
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

/** Equally likely single antennas are SSK, and the first words of a code, equally likely, are HSSK. */
function plainestName(
  { scheme, symbols, minDistance: dmin, code }: SchemeSpec,
  design: Design,
): Partial<Settings> | null {
  const { txAntennas: nt, rate, isOnOff, rfChains, lengths, rule } = design;
  if (!isOnOff || lengths.length > 1 || symbols !== null) return null;
  if (rfChains === 1) return { scheme: 'ssk', nt: 2 ** rate, rate };
  return scheme !== 'gssk' && code === 'paper' && rule ? { scheme: 'hssk', nt, dmin, rate } : null;
}

/**
 * The same error curve in the default conventions of noise and energy, and what to add to its Eb/N0 to have this one's.
 * A design that has several names takes the plainest, so that chance makes no gap between the names.
 */
export function inStandardForm(curve: CurveSpec): { standard: CurveSpec; shiftDb: number } {
  const design = buildDesign(curve.scheme);
  const { noise, energy, detector } = defaultSettings;
  const plain = plainestName(curve.scheme, design);
  const scheme = plain ? schemeSpecOf(essentialSettings({ ...defaultSettings, ...plain })) : curve.scheme;
  const conditions = { ...curve.conditions, noise, energy, ...(plain && { detector }) };
  return {
    standard: withKeys({ ...curve, scheme, conditions }),
    shiftDb: 10 * Math.log10(symbolSnr(design, conditions, 0) / symbolSnr(design, curve.conditions, 0)),
  };
}

function checkBlock({ fec, depth, frame }: Settings): void {
  const blockBits = depth * frame;
  if (fec === 'none' || (blockBits % 2 === 0 && informationBits(blockBits) > 0)) return;
  const fault = blockBits <= 12 ? 'must exceed 12' : 'must be even';
  const deeper = 2 * Math.ceil(Math.max(depth, 13 / frame) / 2);
  throw new Refusal(`with fec conv, the block length depth × frame is ${blockBits} and ${fault}.`, [
    { depth: deeper },
  ]);
}
