import { LRUCache } from 'lru-cache';
import { snrPerAntenna } from '../../model/conditions';
import type { EntropySums } from '../../model/information/mutualInformation';
import { Posterior } from '../../model/information/posterior';
import { Random } from '../../model/random/random';
import type { CurveSpec } from '../../settings/curve';
import { streamsOfPoint } from '../simulator';
import { systemOf } from '../systems';

const posteriors = new LRUCache<string, Posterior>({ max: 16 });

/** Sums the posterior's entropy over one chunk of draws, in a worker. */
export function sampleEntropy(curve: CurveSpec, ebN0Db: number, chunk: number, draws: number): EntropySums {
  const system = systemOf(curve);
  const key = ebN0Db + curve.systemKey;
  const posterior =
    posteriors.get(key) ?? new Posterior(system, snrPerAntenna(system.design, system.conditions, ebN0Db));
  posteriors.set(key, posterior);
  const random = new Random(streamsOfPoint(curve, ebN0Db)(chunk));
  const sums = { draws, sum: 0, squares: 0 };
  for (let i = 0; i < draws; i++) {
    posterior.draw(random);
    const { entropy } = posterior;
    sums.sum += entropy;
    sums.squares += entropy * entropy;
  }
  return sums;
}
