import { binomial } from '../codes/binomial';
import type { FadingLaw } from '../channels/channel';
import { priorCostPerBit, type Conditions } from '../conditions';
import { logChernoff } from './chernoff';
import type { PairGeometry } from './pairGeometry';
import type { PairClass } from './pairSpectrum';
import { pairwiseError } from './pairwiseError';

/** An error rate as a function of ρ. */
export type Formula = (snr: number) => number;

/** The paper's N0, which its (6) and (8) need in absolute terms: 2, where the noise variance is 1. */
const PRINTED_N0 = 2;

interface Term extends PairGeometry {
  /** L = ln(P_i / P_j), as the detector sees it. */
  logPriorRatio: number;
  weight: number;
}

/** Sums the weights of the pair classes that share a geometry and an L. */
function termsOf(
  classes: readonly PairClass[],
  conditions: Conditions,
  weigh: (pair: PairClass) => number,
): Term[] {
  const terms = new Map<string, Term>();
  for (const pair of classes) {
    const { spread, offset } = pair;
    const logPriorRatio = (pair.rivalLength - pair.sentLength) * priorCostPerBit(conditions);
    const key = `${spread} ${offset} ${logPriorRatio}`;
    terms.set(key, { spread, offset, logPriorRatio, weight: weigh(pair) + (terms.get(key)?.weight ?? 0) });
  }
  // A fixed order keeps the last digit the same however the slices came in.
  return [...terms.values()].toSorted((a, b) => a.spread - b.spread || a.logPriorRatio - b.logPriorRatio);
}

function bySentProbability({ pairs, sentLength }: PairClass): number {
  return pairs * 2 ** -sentLength;
}

function sumOver(terms: readonly Term[], probability: (term: Term, snr: number) => number): Formula {
  return (snr) => terms.reduce((sum, term) => sum + term.weight * probability(term, snr), 0);
}

/** Σ_i P_i Σ_j PEP(i → j), with the exact PEP. It holds on the paper's channel. */
export function unionBound(classes: readonly PairClass[], conditions: Conditions): Formula {
  return sumOver(termsOf(classes, conditions, bySentProbability), ({ spread, logPriorRatio }, snr) =>
    pairwiseError(snr * spread, logPriorRatio, conditions.rxAntennas),
  );
}

/** The exact PEP of the two closest symbols, at equal priors. */
export function nearestPair(classes: readonly PairClass[], conditions: Conditions): Formula {
  const spread = classes.reduce((least, pair) => Math.min(least, pair.spread), Infinity);
  return (snr) => pairwiseError(snr * spread, 0, conditions.rxAntennas);
}

/** The union bound's sum over exp(−L/2)·(1 + s/4)^−N_R, halved where L ≥ 0. */
export function chernoffBound(classes: readonly PairClass[], conditions: Conditions): Formula {
  return sumOver(
    termsOf(classes, conditions, bySentProbability),
    ({ spread, logPriorRatio }, snr) =>
      (logPriorRatio >= 0 ? 0.5 : 1) *
      Math.exp(-logPriorRatio / 2) *
      (1 + (snr * spread) / 4) ** -conditions.rxAntennas,
  );
}

/**
 * A guess at the SER on any channel the receiver knows: the Chernoff sum, scaled by the
 * C(2N_R − 1, N_R) / 4^N_R by which it overshoots on Rayleigh fading at high ρ.
 */
export function roughSer(classes: readonly PairClass[], conditions: Conditions, law: FadingLaw): Formula {
  const cost = priorCostPerBit(conditions);
  const geometries = termsOf(
    classes,
    { ...conditions, detector: 'ml' },
    (pair) => bySentProbability(pair) * Math.exp(((pair.sentLength - pair.rivalLength) * cost) / 2),
  );
  const scale =
    Number(binomial(2 * conditions.rxAntennas - 1, conditions.rxAntennas)) / 4 ** conditions.rxAntennas;
  return sumOver(geometries, (geometry, snr) => scale * Math.exp(logChernoff(law, snr, geometry)));
}

/** (7) weighs a pair by P(x_i)·P(x_j | x_j ≠ x_i): an average of PEPs, and no bound. */
function byPairProbability(pair: PairClass): number {
  return (bySentProbability(pair) * 2 ** -pair.rivalLength) / (1 - 2 ** -pair.sentLength);
}

/** (7) over the PEP of (6) as printed, whose σ_z² carries a factor 1/N_T that the signal model lacks. */
export function printedAverage(
  classes: readonly PairClass[],
  conditions: Conditions,
  txAntennas: number,
): Formula {
  // Q(√x + L/(N0·√x)) at N0 = 2 is the exact PEP with s/N_T for s.
  return sumOver(termsOf(classes, conditions, byPairProbability), ({ spread, logPriorRatio }, snr) =>
    pairwiseError((snr * spread) / txAntennas, (2 * logPriorRatio) / PRINTED_N0, conditions.rxAntennas),
  );
}

/** (7) over the bound (8) as printed. */
export function printedChernoff(
  classes: readonly PairClass[],
  conditions: Conditions,
  txAntennas: number,
): Formula {
  return sumOver(
    termsOf(classes, conditions, byPairProbability),
    ({ spread, logPriorRatio }, snr) =>
      0.5 *
      Math.exp(-logPriorRatio / PRINTED_N0) *
      (1 + (snr * spread) / (2 * PRINTED_N0 * txAntennas)) ** -conditions.rxAntennas,
  );
}
