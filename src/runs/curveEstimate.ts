import { snrPerAntenna } from '../model/conditions';
import { pairSpectrum, type PairSpectrum } from '../model/simulation/pairSpectrum';
import { System } from '../model/simulation/system';
import { FORMULAS, roughSer, type FormulaName } from '../model/theory/bounds';
import { listedPairs, sliceRows } from '../model/theory/listedPairs';
import type { PairClass } from '../model/theory/pairCounter';
import type { CurveSpec } from '../settings/curve';
import { sampleCurve, type Samples } from './samples';
import { systemOf } from './systems';

/** A curve's SER from theory, before any of it is simulated. */
export interface CurveEstimate {
  /** The union bound, or a guess at the SER where `quality` is `rough`. It chooses ranges and methods. */
  ser: Samples;
  quality: PairSpectrum['quality'];
}

const spectra = new WeakMap<System, PairSpectrum>();

function spectrumOf(system: System): PairSpectrum {
  const spectrum = spectra.get(system) ?? pairSpectrum(system);
  spectra.set(system, spectrum);
  return spectrum;
}

/** A formula as a function of Eb/N0, over the `exact` pairs if the slices have given them. */
function formulaOf(
  curve: CurveSpec,
  name: FormulaName,
  exact?: readonly PairClass[],
): (ebN0Db: number) => number {
  const system = systemOf(curve);
  const { design, conditions } = system;
  const formula = FORMULAS[name](exact ?? spectrumOf(system).classes, conditions, design.txAntennas);
  return (ebN0Db) => formula(snrPerAntenna(design, conditions, ebN0Db));
}

export function estimateCurve(curve: CurveSpec): CurveEstimate {
  const system = systemOf(curve);
  const { design, conditions, channel } = system;
  const { classes, quality } = spectrumOf(system);
  if (quality !== 'rough') return { ser: sampleFormula(curve, 'union'), quality };
  const guess = roughSer(classes, conditions, channel.statistics);
  return { ser: sampleCurve((ebN0Db) => guess(snrPerAntenna(design, conditions, ebN0Db))), quality };
}

export function sampleFormula(curve: CurveSpec, name: FormulaName, exact?: readonly PairClass[]): Samples {
  return sampleCurve(formulaOf(curve, name, exact));
}

export function evaluateFormula(
  curve: CurveSpec,
  name: FormulaName,
  ebN0s: readonly number[],
  exact?: readonly PairClass[],
): number[] {
  return ebN0s.map(formulaOf(curve, name, exact));
}

export function countPairs(curve: CurveSpec, slice: number): PairClass[] {
  const { constellation, conditions, design } = systemOf(curve);
  return listedPairs(constellation, conditions.channel, sliceRows(design, slice));
}
