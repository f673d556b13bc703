import { payloadBits } from '../model/conditions';
import { Random } from '../model/random/random';
import { streamsOf } from '../model/random/seed';
import { chunkRunner } from '../model/simulation/chunk';
import { blocksPerChunk, fastestForm } from '../model/simulation/methods';
import type { System } from '../model/simulation/system';
import { ebN0At, sampleCurve, valueAt, type Samples } from '../model/statistics/samples';
import { EBN0_LIMITS } from '../settings/ebN0';

/** A guess at the error rates after decoding, mostly good to a factor of 3. */
export type DecodedEstimate = Record<'fer' | 'ber', Samples>;

/** The estimates of the SER at which a few blocks are simulated. */
const PROBED_SERS = [1e-5, 5e-4, 4e-3, 0.02, 0.08, 0.3];
/** A decoded rate falls as a power of the SER: the number of symbol errors that make a block fail. */
const [LEAST_POWER, USUAL_POWER] = [1, 3];
const [BELOW_WATERFALL, MOST_STEEPENING] = [1e-3, 1.1];

type Probe = Record<'ser' | 'fer' | 'ber', number>;

/** Rises in every rate. It ends where most blocks fail, or where the searches grow too long. */
function probe(system: System, estimate: Samples): Probe[] {
  const { design, conditions } = system;
  const probes: Probe[] = [];
  for (const wanted of PROBED_SERS) {
    const ebN0Db = ebN0At(estimate, wanted);
    const [ser, last] = [valueAt(estimate, ebN0Db), probes.at(-1)];
    // On an error floor, several probes would fall on one point.
    if (last && ser < 2 * last.ser) continue;
    const form = fastestForm(design, conditions, 'rare', ser);
    const run = chunkRunner(system, form, 'rare', ebN0Db, ser);
    const sums = run(new Random(streamsOf('decoded')(0)), blocksPerChunk(conditions) / 2);
    if (sums.excessSteps === Infinity) break;
    const fer = sums.frameErrors / sums.trials;
    const ber = sums.wrongBits / sums.trials / payloadBits(conditions);
    if (fer > (last?.fer ?? 0) && ber > (last?.ber ?? 0)) probes.push({ ser, fer, ber });
    if (fer > 0.9 && ber > 0.1) break;
  }
  return probes;
}

/** Below the waterfall a curve hardly steepens. So a probe far under the line of the two above it has missed its rarest failures. */
function raiseDips(probes: Probe[]): Probe[] {
  for (let at = probes.length - 3; at >= 0; at--) {
    const [own, above, further] = probes.slice(at, at + 3);
    if (above.fer > BELOW_WATERFALL) continue;
    const reach = (MOST_STEEPENING * Math.log(own.ser / above.ser)) / Math.log(above.ser / further.ser);
    for (const metric of ['fer', 'ber'] as const)
      own[metric] = Math.max(own[metric], above[metric] * (above[metric] / further[metric]) ** reach);
  }
  return probes;
}

/** On straight lines between the probes, with both axes logarithmic. */
function interpolate(probes: readonly Probe[], metric: 'fer' | 'ber', ser: number): number {
  const at = Math.max(
    0,
    probes.slice(0, -1).findLastIndex((each) => each.ser <= ser),
  );
  const [from, to] = [probes.at(at) ?? { ser: 0.1, fer: 1, ber: 0.1 }, probes.at(at + 1)];
  const power = to ? Math.log(to[metric] / from[metric]) / Math.log(to.ser / from.ser) : USUAL_POWER;
  return Math.min(
    1,
    from[metric] * (ser / from.ser) ** (ser < from.ser ? Math.max(LEAST_POWER, power) : power),
  );
}

/** No formula gives these rates, since slips and fades make errors cluster. So they come from a short simulation. */
export function estimateDecoded(system: System, ser: Samples): DecodedEstimate {
  const probes = raiseDips(probe(system, ser));
  const curveOf = (metric: 'fer' | 'ber'): Samples =>
    sampleCurve((ebN0Db) => interpolate(probes, metric, valueAt(ser, ebN0Db)), EBN0_LIMITS);
  return { fer: curveOf('fer'), ber: curveOf('ber') };
}
