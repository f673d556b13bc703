import { isPaperChannel } from '../model/channels/channel';
import { symbolsPerFrame, type Conditions } from '../model/conditions';
import type { Design } from '../model/schemes/design';
import type { Method } from '../model/statistics/estimate';
import type { CurveSpec } from '../settings/curve';
import { guideAt, type CurveEstimate } from './curveEstimate';

/** How one point is simulated. It follows from the settings alone, never from a clock, so results repeat. */
export interface Plan {
  ebN0Db: number;
  method: Method;
  chunkTrials: number;
  /** A guess, until a worker has timed a chunk. */
  chunkMilliseconds: number;
}

/** Weighted trials that are worth one counted error. */
const TRIALS_PER_ERROR = 4.5;
/** Where most frames fail, several errors share a frame and the weights scatter. */
const GREATEST_RARE_FER = 0.25;
const CHUNK_NANOSECONDS = 300_000;

/** Rough nanoseconds for one trial of each method. Only their ratio and their order of magnitude matter. */
function trialCosts(design: Design, conditions: Conditions, ser: number): Record<Method, number> {
  const size = Number(design.size);
  const isComplex = !design.isOnOff;
  const columns = design.txAntennas * (isComplex ? 2 : 1);
  const wholeMatrix = conditions.rxAntennas * (20 * design.txAntennas + columns ** 2);
  const fade = isComplex || !isPaperChannel(conditions.channel) ? wholeMatrix : 20 * columns;
  const search =
    20 * columns + 10 * size * (2 * conditions.rxAntennas < columns ? 0.1 : 0.01) * Math.min(1, 0.1 + ser);
  const symbols = symbolsPerFrame(design, conditions);
  const frame = (conditions.fading === 'symbol' ? symbols : 1) * fade + symbols * search;
  return {
    count: frame * (conditions.codedFrames ?? 1),
    rare: 0.3 * frame + 0.6 * wholeMatrix + 8 * size + 40 * symbols + 1000,
  };
}

export function planPoint(curve: CurveSpec, design: Design, survey: CurveEstimate, ebN0Db: number): Plan {
  const ser = guideAt(survey, ebN0Db);
  const fer = -Math.expm1(-ser * symbolsPerFrame(design, curve.conditions));
  const costs = trialCosts(design, curve.conditions, ser);
  const rareIsCheaper = fer < GREATEST_RARE_FER && TRIALS_PER_ERROR * costs.rare * fer < costs.count;
  const method = curve.method === 'auto' ? (rareIsCheaper ? 'rare' : 'count') : curve.method;
  const chunkTrials = Math.min(
    256,
    2 ** Math.max(0, Math.round(Math.log2(CHUNK_NANOSECONDS / costs[method]))),
  );
  return { ebN0Db, method, chunkTrials, chunkMilliseconds: (chunkTrials * costs[method]) / 1e6 };
}
