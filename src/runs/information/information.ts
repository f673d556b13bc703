import { isEstimated } from '../../model/channels/estimationError';
import { actsAsKnownRayleigh } from '../../model/channels/fadingEffects';
import { symbolsPerFrame } from '../../model/conditions';
import { countOf, withCommas } from '../../model/countOf';
import {
  MOST_INFORMATION_SYMBOLS,
  mutualInformation,
  varianceOf,
  type EntropySums,
} from '../../model/information/mutualInformation';
import { hasPosterior } from '../../model/information/posterior';
import { symbolSnr } from '../../model/operatingPoint';
import { buildDesign } from '../../model/schemes/schemes';
import { controlledSums } from '../../model/statistics/controlVariates';
import type { Estimate } from '../../model/statistics/estimate';
import { curveSpecOf, type CurveSpec } from '../../settings/curve';
import { designOf } from '../../settings/feasibility';
import { Refusal } from '../../settings/refusal';
import { defaultSettings, type Settings } from '../../settings/settings';
import { conditionsOf } from '../../settings/specs';
import type { WorkContext } from '../workContext';
import type { Decoding } from '../goal';
import { ChunkQueue, type Sampling } from '../chunkQueue';
import type { Job } from '../pool';
import { type EntropyCurve, type EntropyPlan, MOMENTS, VALUES_PER_DRAW } from './sampleEntropy';

const JOB_MILLISECONDS = 15;
/** Nominal nanoseconds. The draws of a chunk follow from the design alone, so that all its SNRs share them. */
const CHUNK_WORK = 4e5;
const [FEWEST_CHUNK_DRAWS, MOST_CHUNK_DRAWS] = [8, 256];
/** The variance of fewer draws is too uncertain to stop on. */
const FEWEST_DRAWS = 1024;
/** An entropy of far under a bit comes from rare draws of about a bit each, and it takes this many of those to measure it. */
export const TELLING_DRAWS = 128;
/** `errors` of 0 asks for no precision, and gets this many draws. */
const SCREENING_DRAWS = 192;
/** The standard error to reach is this share of the rate over √errors: 0.005 bits at 4 bits and 300 errors. */
export const SHARE_OF_RATE = 0.02;

/** The design and channel alone: nothing is detected, framed or coded, and the axis is the SNR per symbol. Throws a `Refusal`. */
export function informationCurve(settings: Settings): CurveSpec {
  const { size } = designOf(settings);
  if (size > MOST_INFORMATION_SYMBOLS)
    throw new Refusal(
      `${countOf(size, 'symbol')} are too many for mutual information; the limit is ${withCommas.format(MOST_INFORMATION_SYMBOLS)}.`,
    );
  const { detector, fading, method, frame, fec, noise } = defaultSettings;
  const curve = curveSpecOf({ ...settings, detector, fading, method, frame, fec, noise, energy: 'symbol' });
  if (!hasPosterior(curve.conditions.channel))
    throw new Refusal('mutual information with csi or pilots needs a channel whose gains are Gaussian.');
  return curve;
}

function planFor(curve: CurveSpec, snrsDb: readonly number[], decoding: Decoding): EntropyPlan {
  const design = buildDesign(curve.scheme);
  const { rxAntennas, channel } = curve.conditions;
  const size = Number(design.size);
  const drawsEstimate = isEstimated(channel) && !actsAsKnownRayleigh(channel);
  const perAntenna = drawsEstimate ? 60 + 4 * design.txAntennas : 30;
  const drawing =
    rxAntennas *
    (design.txAntennas * perAntenna + size * (4 + 2 * design.rfChains * (design.isOnOff ? 1 : 2)));
  // With pilots, each SNR has an estimate of its own.
  const estimates = drawsEstimate && channel.coherence !== null ? snrsDb.length : 1;
  const workPerDraw = estimates * drawing + snrsDb.length * size * (drawsEstimate ? 10 : 6);
  const chunkTrials = Math.max(
    FEWEST_CHUNK_DRAWS,
    Math.min(MOST_CHUNK_DRAWS, Math.ceil(CHUNK_WORK / drawing)),
  );
  const maxDraws = curve.rule.maxTrials * symbolsPerFrame(design, curve.conditions);
  return {
    snrsDb,
    decoding,
    maxDraws,
    workPerDraw,
    chunkTrials,
    chunkMilliseconds: (chunkTrials * workPerDraw) / 1e6,
  };
}

function sumsBySnr({ trials, moments }: EntropyCurve): EntropySums[] {
  return Array.from({ length: moments.length / MOMENTS }, (_, at) =>
    controlledSums(trials, moments.slice(MOMENTS * at, MOMENTS * (at + 1)), VALUES_PER_DRAW),
  );
}

/** The standard error to reach at each SNR, given the mean entropies so far. */
export type Tolerances = (entropies: readonly number[]) => number[];

function samplingFor(
  { snrsDb, maxDraws }: EntropyPlan,
  tolerances: Tolerances,
  fewestDraws: number,
): Sampling<EntropyCurve> {
  function precision(total: EntropyCurve): number {
    if (total.trials < 2) return 0;
    const sums = sumsBySnr(total);
    const wanted = tolerances(sums.map(({ sum, draws }) => sum / draws)).map(
      (tolerance, at) => varianceOf(sums[at]) / tolerance ** 2,
    );
    return total.trials / Math.max(fewestDraws, ...wanted);
  }
  return {
    empty: { trials: 0, work: 0, moments: Array<number>(MOMENTS * snrsDb.length).fill(0) },
    add: (a, b) => ({
      trials: a.trials + b.trials,
      work: a.work + b.work,
      moments: a.moments.map((sum, at) => sum + b.moments[at]),
    }),
    precision,
    stopReason: (total) => (precision(total) >= 1 ? 'errors' : total.trials >= maxDraws ? 'limit' : null),
    maxTrials: maxDraws,
  };
}

export interface Entropies {
  /** By SNR. They have no draws if the run was interrupted before its first. */
  sums: EntropySums[];
  isRough: boolean;
}

/** Draws until every SNR is within its tolerance, and enough to measure `leastEntropy`; or until the context's budget is spent. */
export function findEntropies(
  context: WorkContext,
  curve: CurveSpec,
  snrsDb: readonly number[],
  decoding: Decoding,
  tolerances: Tolerances,
  leastEntropy = 1,
): Promise<Entropies> {
  const { resultCache, signal, budget } = context;
  const { pool, monitor, entropies } = resultCache;
  // Powers of 2, so that neighbouring values of a sweep share their draws.
  const fewestDraws = Math.max(FEWEST_DRAWS, 2 ** Math.ceil(Math.log2(TELLING_DRAWS / leastEntropy)));
  const key = `entropies ${decoding} ${snrsDb.join()} ${fewestDraws} ${curve.key}`;
  return context.memoise(key, async () => {
    const plan = planFor(curve, snrsDb, decoding);
    const run = new ChunkQueue(
      plan,
      samplingFor(plan, tolerances, curve.rule.errors > 0 ? fewestDraws : SCREENING_DRAWS),
      entropies.get(key),
    );
    run.setWorkLimit(budget);
    function nextJob(): Job | null {
      if (monitor.isInterrupted || run.chunksNeeded === 0) return null;
      const task = run.take(JOB_MILLISECONDS);
      return async (ask) => {
        const result = await ask((worker) => worker.sampleEntropy(curve, task));
        run.accept(task, result);
        entropies.set(key, run.total);
        monitor.addWork(result.chunks.reduce((sum, { work }) => sum + work, 0));
      };
    }
    await monitor.track(run, () => pool.drain(nextJob, signal));
    return { sums: sumsBySnr(run.total.sums), isRough: !run.total.stopped };
  });
}

/** The SNR per symbol, as a ratio, at an Eb/N0 in the conventions of some settings. */
export function symbolSnrOf(settings: Settings, ebN0Db: number): number {
  return symbolSnr(designOf(settings), conditionsOf(settings), ebN0Db);
}

/** The mutual information at one Eb/N0. Null if the run was interrupted before any draw. Throws a `Refusal`. */
export async function findInformation(
  context: WorkContext,
  settings: Settings,
  ebN0Db: number,
  decoding: Decoding,
): Promise<{ information: Estimate; isRough: boolean } | null> {
  const curve = informationCurve(settings);
  const { rate } = designOf(settings);
  const snrDb = 10 * Math.log10(symbolSnrOf(settings, ebN0Db));
  const tolerance = (SHARE_OF_RATE * rate) / Math.sqrt(curve.rule.errors);
  const { sums, isRough } = await findEntropies(context, curve, [snrDb], decoding, () => [tolerance]);
  return sums[0].draws < 2 ? null : { information: mutualInformation(rate, sums[0]), isRough };
}
