import { actsAsKnownRayleigh } from '../model/channels/fadingEffects';
import { symbolsPerFrame, type Conditions } from '../model/conditions';
import type { Design } from '../model/schemes/design';
import { blocksPerChunk, fastestForm, GREATEST_RARE_FER } from '../model/simulation/methods';
import type { AlphabetForm } from '../model/simulation/system';
import type { Method } from '../model/statistics/estimate';
import { valueAt } from '../model/statistics/samples';
import type { CurveSpec } from '../settings/curve';
import type { ChunkPlan } from './chunks';
import type { CurveEstimate } from './curveEstimate';

/** How one point is simulated. It follows from the settings alone, never from a clock, so results repeat. */
export interface Plan extends ChunkPlan {
  ebN0Db: number;
  method: Method;
  form: AlphabetForm;
  /** The curve's estimate there. */
  ser: number;
}

/** About this many rare trials add as much precision as one counted error. */
const TRIALS_PER_ERROR = 2;
/** Where more coded blocks fail than this, counting them is cheaper than filling pools. */
const GREATEST_RARE_BLOCK_RATE = 0.1;
const CHUNK_NANOSECONDS = 300_000;

/** Rough nanoseconds for one trial of each method. Only their ratio and their order of magnitude matter. */
function trialCosts(
  design: Design,
  conditions: Conditions,
  form: AlphabetForm,
  ser: number,
): Record<Method, number> {
  const { rxAntennas, channel, fading, codedFrames } = conditions;
  const columns = design.txAntennas * (design.isOnOff ? 1 : 2);
  const isUnderdetermined = 2 * rxAntennas < columns;
  const drawsFullMatrix = !actsAsKnownRayleigh(channel);
  const matrix = drawsFullMatrix
    ? rxAntennas * columns * (12 + columns / 8)
    : columns ** 2 * (4 + columns / 40);
  const listed = form === 'listed' ? Number(design.size) : 0;
  const fade = listed && !drawsFullMatrix ? 20 * columns : matrix;
  const search = listed
    ? 20 * columns + listed * (isUnderdetermined ? 1 : 0.1) * Math.min(1, 0.1 + ser)
    : columns ** 2 * (4 + columns / 40) + (isUnderdetermined ? Math.min(Number(design.size), 1e5) : 0);
  const symbols = symbolsPerFrame(design, conditions);
  const frame = (fading === 'symbol' ? symbols : 1) * fade + symbols * search;
  // A rare block has its decoding, and about one frame of the pools.
  if (codedFrames !== null)
    return { count: frame * codedFrames, rare: frame + matrix + 3 * codedFrames * conditions.frameBits };
  const chanceOfRest = fading === 'symbol' ? Math.min(1, 0.02 + Math.sqrt(ser * symbols)) : 1;
  return {
    count: frame,
    rare: chanceOfRest * frame + matrix + search + (listed > 256 ? 40 * listed : 0) + 40 * symbols + 1000,
  };
}

export function planPoint(curve: CurveSpec, design: Design, estimate: CurveEstimate, ebN0Db: number): Plan {
  const { conditions } = curve;
  const ser = valueAt(estimate.ser, ebN0Db);
  const fer = -Math.expm1(-ser * symbolsPerFrame(design, conditions));
  const [count, rare] = (['count', 'rare'] as const).map((method) => {
    const form = fastestForm(design, conditions, method, ser);
    return { method, form, cost: trialCosts(design, conditions, form, ser)[method] };
  });
  const rareIsCheaper = estimate.decoded
    ? valueAt(estimate.decoded.fer, ebN0Db) < GREATEST_RARE_BLOCK_RATE
    : fer < GREATEST_RARE_FER && TRIALS_PER_ERROR * rare.cost * fer < count.cost;
  const { method, form, cost } =
    curve.method === 'auto' ? (rareIsCheaper ? rare : count) : { count, rare }[curve.method];
  const chunkTrials =
    estimate.decoded && method === 'rare'
      ? blocksPerChunk(conditions)
      : Math.min(256, 2 ** Math.max(0, Math.round(Math.log2(CHUNK_NANOSECONDS / cost))));
  return { ebN0Db, method, form, ser, chunkTrials, chunkMilliseconds: (chunkTrials * cost) / 1e6 };
}
