import { approximateChannel, equivalentChannel } from '../model/operatingPoint';
import { pairSpectrum, type PairSpectrum } from '../model/simulation/pairSpectrum';
import type { System } from '../model/simulation/system';
import { sampleCurve, type Samples } from '../model/statistics/samples';
import { FORMULAS, roughSer, unionBound, type FormulaName } from '../model/theory/bounds';
import { listedPairs, sliceRows } from '../model/theory/listedPairs';
import type { PairClass } from '../model/theory/pairCounter';
import { probesOf } from '../model/theory/pairStrata';
import { RowSampler } from '../model/theory/rowSampler';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS } from '../settings/ebN0';
import { estimateDecoded, type DecodedEstimate } from './decodedEstimate';
import { systemOf } from './systems';

/** What to expect of a curve, before its points are simulated. */
export interface CurveEstimate {
  /** The union bound, or a guess at the SER where `quality` is `rough`. It chooses ranges and methods. */
  ser: Samples;
  quality: PairSpectrum['quality'];
  /** Given for a coded curve. */
  decoded?: DecodedEstimate;
}

const spectra = new WeakMap<System, PairSpectrum>();

function spectrumOf(system: System): PairSpectrum {
  const spectrum = spectra.get(system) ?? pairSpectrum(system);
  spectra.set(system, spectrum);
  return spectrum;
}

/** A formula as a function of Eb/N0, over `pairs` if given, and else over the design's own spectrum. */
function formulaOf(
  curve: CurveSpec,
  name: FormulaName,
  pairs?: readonly PairClass[],
): (ebN0Db: number) => number {
  const system = systemOf(curve);
  const { design, conditions } = system;
  const formula = FORMULAS[name](pairs ?? spectrumOf(system).classes, conditions, design.txAntennas);
  return (ebN0Db) => formula(equivalentChannel(design, conditions, ebN0Db));
}

export function estimateCurve(curve: CurveSpec): CurveEstimate {
  const estimate = estimateSer(curve);
  if (curve.conditions.codedFrames === null) return estimate;
  return { ...estimate, decoded: estimateDecoded(systemOf(curve), estimate.ser) };
}

function estimateSer(curve: CurveSpec): CurveEstimate {
  const system = systemOf(curve);
  const { design, conditions, channel } = system;
  const { classes, quality } = spectrumOf(system);
  if (quality !== 'rough') return { ser: sampleFormula(curve, 'union'), quality };
  const guess = roughSer(classes, conditions, channel.statistics);
  return {
    ser: sampleCurve((ebN0Db) => guess(approximateChannel(design, conditions, ebN0Db)), EBN0_LIMITS),
    quality,
  };
}

export function sampleFormula(curve: CurveSpec, name: FormulaName, pairs?: readonly PairClass[]): Samples {
  return sampleCurve(formulaOf(curve, name, pairs), EBN0_LIMITS);
}

export function evaluateFormula(
  curve: CurveSpec,
  name: FormulaName,
  ebN0s: readonly number[],
  pairs?: readonly PairClass[],
): number[] {
  return ebN0s.map(formulaOf(curve, name, pairs));
}

export function countPairs(curve: CurveSpec, slice: number): PairClass[] {
  const { constellation, conditions, design } = systemOf(curve);
  return listedPairs(constellation, conditions.channel, sliceRows(design, slice));
}

const samplers = new WeakMap<System, RowSampler>();

/** One sample of a listed design's pairs, with the union bound that it gives at each probe. */
export function samplePairs(curve: CurveSpec, sample: number): { classes: PairClass[]; bounds: number[] } {
  const system = systemOf(curve);
  const { constellation, conditions, design } = system;
  const sampler = samplers.get(system) ?? new RowSampler(constellation);
  samplers.set(system, sampler);
  const classes = listedPairs(constellation, conditions.channel, sampler.rows(sample));
  const bound = unionBound(classes, conditions);
  return { classes, bounds: probesOf(design, conditions).map(bound) };
}
