import { symbolsPerFrame } from '../../model/conditions';
import {
  addEntropySums,
  mutualInformation,
  NO_DRAWS,
  varianceOf,
  type EntropySums,
} from '../../model/information/mutualInformation';
import type { Design } from '../../model/schemes/design';
import { buildDesign } from '../../model/schemes/schemes';
import type { Estimate } from '../../model/statistics/estimate';
import type { CurveSpec } from '../../settings/curve';
import type { Job } from '../pool';
import type { Scheduler } from '../scheduler';

const CHUNK_NANOSECONDS = 8e6;
const MOST_CHUNK_DRAWS = 1024;
/** With fewer draws, the variance is too uncertain to stop on. */
const FEWEST_DRAWS = 1024;
/** The standard error to reach is this share of the rate over √errors: 0.005 bits at 4 bits and 300 errors. */
const SHARE_OF_RATE = 0.02;

/** Nominal nanoseconds, as `WorkCounter` counts them. */
function workPerDraw({ size, rfChains, isOnOff, txAntennas }: Design, { conditions }: CurveSpec): number {
  const perAntenna = conditions.channel.estimationError > 0 ? 60 + 4 * txAntennas : 30;
  const perSymbol = 6 + 2 * rfChains * (isOnOff ? 1 : 2);
  return conditions.rxAntennas * (txAntennas * perAntenna + Number(size) * perSymbol) + 20 * Number(size);
}

/**
 * The mutual information at one Eb/N0, drawn in rounds until it is precise or has had `budget` work.
 * A round's size follows from the rounds before it, so the digits do not depend on the workers.
 * Null where the run was interrupted before the first draw.
 */
export async function findInformation(
  { pool, monitor }: Scheduler,
  curve: CurveSpec,
  ebN0Db: number,
  signal: AbortSignal,
  budget = Infinity,
): Promise<{ information: Estimate; isRough: boolean } | null> {
  const design = buildDesign(curve.scheme);
  const work = workPerDraw(design, curve);
  const chunkDraws = Math.ceil(Math.min(MOST_CHUNK_DRAWS, CHUNK_NANOSECONDS / work));
  const wantedVariance = (SHARE_OF_RATE * design.rate) ** 2 / curve.rule.errors;
  const mostDraws = curve.rule.maxTrials * symbolsPerFrame(design, curve.conditions);
  let [sums, chunks] = [NO_DRAWS, 0];
  for (;;) {
    const wanted = Math.min(mostDraws, Math.max(FEWEST_DRAWS, varianceOf(sums) / wantedVariance));
    const isRough = sums.draws < wanted;
    if (!isRough || sums.draws * work >= budget || monitor.isInterrupted)
      return sums.draws > 0 ? { information: mutualInformation(design.rate, sums), isRough } : null;
    const length = Math.min(Math.max(1, chunks), Math.ceil((wanted - sums.draws) / chunkDraws));
    const round: EntropySums[] = [];
    const nextJob = (): Job | null => {
      if (round.length === length || monitor.isInterrupted) return null;
      const [place, chunk] = [round.push(NO_DRAWS) - 1, chunks++];
      const draws = Math.min(chunkDraws, mostDraws - chunk * chunkDraws);
      return async (ask) => {
        round[place] = await ask((worker) => worker.sampleEntropy(curve, ebN0Db, chunk, draws));
      };
    };
    await pool.drain(nextJob, signal);
    sums = round.reduce(addEntropySums, sums);
  }
}
