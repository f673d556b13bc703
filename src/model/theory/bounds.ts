import { rayleigh } from '../channels/rayleigh';
import { binomial } from '../codes/binomial';
import type { FadingStatistics } from '../channels/channel';
import { isPaperChannel, isRayleigh } from '../channels/fadingEffects';
import { priorCostPerBit, type Conditions } from '../conditions';
import type { EquivalentChannel } from '../operatingPoint';
import type { Design } from '../schemes/design';
import { Chernoff } from './chernoff';
import type { PairClass } from './pairCounter';
import type { PairGeometry } from './pairGeometry';
import { pairwiseErrorWithEstimate, pairwiseError } from './pairwiseError';

/** An error rate at any Eb/N0. */
export type Formula = (equivalent: EquivalentChannel) => number;

/** The paper's N0, which its (6) and (8) need in absolute terms: 2, where the noise variance is 1. */
const PRINTED_N0 = 2;

interface Term extends PairGeometry {
  /** L = ln(P_i / P_j), as the detector sees it. */
  logPriorRatio: number;
  weight: number;
}

/** Sums the weights of the pair classes that share a geometry and an L. The nearest pairs come first. */
function termsOf(
  classes: readonly PairClass[],
  conditions: Conditions,
  weigh: (pair: PairClass) => number,
): Term[] {
  const cost = priorCostPerBit(conditions);
  const order = (a: Term, b: Term): number =>
    a.distanceSquared - b.distanceSquared ||
    a.logPriorRatio - b.logPriorRatio ||
    a.sumSquared - b.sumSquared ||
    a.energy - b.energy ||
    a.crossReal - b.crossReal ||
    a.crossImag - b.crossImag;
  const all = classes.map((pair): Term => {
    const { distanceSquared, sumSquared, energy, crossReal, crossImag } = pair;
    return {
      distanceSquared,
      sumSquared,
      energy,
      crossReal,
      crossImag,
      logPriorRatio: (pair.competitorLength - pair.sentLength) * cost,
      weight: weigh(pair),
    };
  });
  const terms: Term[] = [];
  // Sorting by weight too keeps the last digit the same, in whatever order the classes came.
  for (const term of all.toSorted((a, b) => order(a, b) || a.weight - b.weight)) {
    const last = terms.at(-1);
    if (last && order(last, term) === 0) last.weight += term.weight;
    else terms.push(term);
  }
  return terms;
}

function bySentProbability({ pairs, sentLength }: PairClass): number {
  return pairs * 2 ** -sentLength;
}

function sumOver(terms: readonly Term[], probability: (term: Term, snr: number) => number): Formula {
  return ({ snr }) => terms.reduce((sum, term) => sum + term.weight * probability(term, snr), 0);
}

/** Σ_i P_i Σ_j PEP(i → j), with the exact PEP. It holds on i.i.d. Rayleigh fading, known or not. */
export function unionBound(classes: readonly PairClass[], conditions: Conditions): Formula {
  if (!isRayleigh(conditions.channel))
    throw new Error('The union bound holds on i.i.d. Rayleigh fading only.');
  const terms = termsOf(classes, conditions, bySentProbability);
  const { statistics } = rayleigh(conditions.rxAntennas);
  return (equivalent) => {
    const chernoff = new Chernoff(statistics, equivalent);
    let sum = 0;
    for (const term of terms) {
      // The Chernoff bound is quick, and shows most terms to be too small to change a digit that matters.
      if (term.weight * chernoff.bound(term, term.logPriorRatio) <= 1e-13 * sum) continue;
      sum +=
        term.weight * pairwiseErrorWithEstimate(term, term.logPriorRatio, conditions.rxAntennas, equivalent);
    }
    return sum;
  };
}

/** The exact PEP of the two closest symbols, at equal priors. */
export function nearestPair(classes: readonly PairClass[], conditions: Conditions): Formula {
  const distanceSquared = classes.reduce((least, pair) => Math.min(least, pair.distanceSquared), Infinity);
  return ({ snr }) => pairwiseError(snr * distanceSquared, 0, conditions.rxAntennas);
}

/** The union bound's sum over exp(−L/2)·(1 + s/4)^−N_R, halved where L ≥ 0. */
export function chernoffBound(classes: readonly PairClass[], conditions: Conditions): Formula {
  return sumOver(
    termsOf(classes, conditions, bySentProbability),
    ({ distanceSquared, logPriorRatio }, snr) =>
      (logPriorRatio >= 0 ? 0.5 : 1) *
      Math.exp(-logPriorRatio / 2) *
      (1 + (snr * distanceSquared) / 4) ** -conditions.rxAntennas,
  );
}

/**
 * A guess at the SER where no bound holds. It is the Chernoff sum without any fixed error, scaled by
 * C(2N_R − 1, N_R) / 4^N_R, the factor by which that sum overshoots on Rayleigh fading at high ρ.
 */
export function roughSer(
  classes: readonly PairClass[],
  conditions: Conditions,
  statistics: FadingStatistics,
): Formula {
  const cost = priorCostPerBit(conditions);
  const geometries = termsOf(
    classes,
    { ...conditions, detector: 'ml' },
    (pair) => bySentProbability(pair) * Math.exp(((pair.sentLength - pair.competitorLength) * cost) / 2),
  );
  const scale =
    Number(binomial(2 * conditions.rxAntennas - 1, conditions.rxAntennas)) / 4 ** conditions.rxAntennas;
  return (equivalent) => {
    const chernoff = new Chernoff(statistics, { ...equivalent, estimationError: 0 });
    return geometries.reduce((sum, term) => sum + scale * term.weight * chernoff.bound(term, 0), 0);
  };
}

/** (7) weighs a pair by P(x_i)·P(x_j | x_j ≠ x_i): an average of PEPs, and no bound. */
function byPairProbability(pair: PairClass): number {
  return (bySentProbability(pair) * 2 ** -pair.competitorLength) / (1 - 2 ** -pair.sentLength);
}

/** (7) over the PEP of (6) as printed, whose σ_z² carries a factor 1/N_T that the signal model lacks. */
export function printedAverage(
  classes: readonly PairClass[],
  conditions: Conditions,
  txAntennas: number,
): Formula {
  // Q(√x + L/(N0·√x)) at N0 = 2 is the exact PEP with s/N_T for s.
  return sumOver(termsOf(classes, conditions, byPairProbability), ({ distanceSquared, logPriorRatio }, snr) =>
    pairwiseError(
      (snr * distanceSquared) / txAntennas,
      (2 * logPriorRatio) / PRINTED_N0,
      conditions.rxAntennas,
    ),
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
    ({ distanceSquared, logPriorRatio }, snr) =>
      0.5 *
      Math.exp(-logPriorRatio / PRINTED_N0) *
      (1 + (snr * distanceSquared) / (2 * PRINTED_N0 * txAntennas)) ** -conditions.rxAntennas,
  );
}

/** The formulas that a plot can show, by their keys in a link. */
export const FORMULAS = {
  union: unionBound,
  pep: nearestPair,
  chernoff: chernoffBound,
  eq7: printedAverage,
  eq8: printedChernoff,
};

export type FormulaName = keyof typeof FORMULAS;

/** Only the union bound allows for estimation error, and the paper's own formulas are for on-off symbols only. */
export function formulaHolds(name: FormulaName, { isOnOff }: Design, { channel }: Conditions): boolean {
  if (name === 'union') return isRayleigh(channel);
  return isPaperChannel(channel) && (isOnOff || name === 'pep' || name === 'chernoff');
}
