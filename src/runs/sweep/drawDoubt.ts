import { LRUCache } from 'lru-cache';
import { snrPerAntenna } from '../../model/conditions';
import type { Doubt } from '../../model/information/mutualInformation';
import { Posterior } from '../../model/information/posterior';
import { Random } from '../../model/random/random';
import type { CurveSpec } from '../../settings/curve';
import { streamsOfPoint } from '../simulator';
import { systemOf } from '../systems';

const posteriors = new LRUCache<string, Posterior>({ max: 16 });

/** One chunk of the draws behind a mutual information, in a worker. */
export function drawDoubt(curve: CurveSpec, ebN0Db: number, chunk: number, draws: number): Doubt {
  const system = systemOf(curve);
  const key = ebN0Db + curve.systemKey;
  const posterior =
    posteriors.get(key) ?? new Posterior(system, snrPerAntenna(system.design, system.conditions, ebN0Db));
  posteriors.set(key, posterior);
  const random = new Random(streamsOfPoint(curve, ebN0Db)(chunk));
  const doubt = { draws, sum: 0, squares: 0 };
  for (let i = 0; i < draws; i++) {
    posterior.draw(random);
    const { entropy } = posterior;
    doubt.sum += entropy;
    doubt.squares += entropy * entropy;
  }
  return doubt;
}
