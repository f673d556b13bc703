import type { EquivalentChannel } from '../operatingPoint';
import { marginNoise, marginSlope, type PairGeometry } from './pairGeometry';

/** The exact chance that the detector prefers a competitor over known i.i.d. Rayleigh fading, for s = ρ‖x_i − x_j‖². */
export function pairwiseError(s: number, logPriorRatio: number, rxAntennas: number): number {
  return chanceBelowZero(s, s, logPriorRatio, rxAntennas);
}

/** The same for a receiver that has only an estimate of H. */
export function pairwiseErrorWithEstimate(
  geometry: PairGeometry,
  logPriorRatio: number,
  rxAntennas: number,
  equivalent: EquivalentChannel,
): number {
  const s = equivalent.snr * (1 + equivalent.estimationError) * geometry.distanceSquared;
  const trace = s * marginSlope(geometry, equivalent);
  const product = s * marginNoise(geometry, equivalent);
  // The series converge slowly where the competitor is the likelier choice, so there the complement is taken.
  return trace >= 0
    ? chanceBelowZero(trace, product, logPriorRatio, rxAntennas)
    : 1 - chanceBelowZero(-trace, product, -logPriorRatio, rxAntennas);
}

/** P[λ₊U − λ₋V + L < 0] for U, V ~ Gamma(N_R), given λ₊ − λ₋ and λ₊·λ₋. L is ln(P_i / P_j). */
function chanceBelowZero(trace: number, product: number, logPriorRatio: number, rxAntennas: number): number {
  const plus = (trace + Math.sqrt(trace * trace + 4 * product)) / 2;
  const minus = product / plus;
  const q = minus / (plus + minus);
  const n = rxAntennas;
  let sum = 0;

  if (logPriorRatio >= 0) {
    const masses = poissonMasses(logPriorRatio / minus, n);
    let atMost = 0;
    const cumulative = masses.map((mass) => (atMost += mass));
    for (let k = 0, term = q ** n; k < n; term *= ((n + k) / (k + 1)) * (1 - q), k++) {
      sum += term * cumulative[n - 1 - k];
    }
    return sum;
  }

  // Every term is positive, so a tiny result keeps its digits.
  const mean = -logPriorRatio / plus;
  const masses = poissonMasses(mean, n + 1);
  let atLeast = poissonTail(mean, masses);
  for (
    let k = 0, term = (1 - q) ** n;
    k <= 2 * n || term > sum * 1e-17;
    term *= ((n + k) / (k + 1)) * q, k++
  ) {
    sum += term * atLeast;
    if (k < n) atLeast += masses[n - 1 - k];
  }
  return Math.min(sum, 1);
}

/** P[Poisson(mean) = k] for k below `count`. */
function poissonMasses(mean: number, count: number): number[] {
  const masses = [Math.exp(-mean)];
  for (let k = 1; k < count; k++) masses.push((masses[k - 1] * mean) / k);
  return masses;
}

/** P[Poisson(mean) ≥ n], given the masses up to n. */
function poissonTail(mean: number, masses: readonly number[]): number {
  const n = masses.length - 1;
  if (mean > n) return masses.slice(0, n).reduce((rest, mass) => rest - mass, 1);
  let tail = 0;
  for (let k = n, mass = masses[n]; mass > tail * 1e-17; k++, mass *= mean / k) tail += mass;
  return tail;
}
