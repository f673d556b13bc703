import { compareMappings } from '../model/schemes/compareMappings';
import { buildDesign, type SchemeSpec } from '../model/schemes/schemes';
import { shortlist } from '../model/signal/neighbours';
import { loadOfDesign } from '../model/supply/load';
import { countPairs, estimateCurve, evaluateFormula, sampleFormula, samplePairs } from './curveEstimate';
import { decideSymbols, explainSymbol } from './frames/replay';
import { sampleEntropy } from './information/sampleEntropy';
import { simulate } from './simulator';
import { adviceFor } from './tradeoffs/advice';
import { screenFamily } from './tradeoffs/screenFamily';

/** All that a worker does. Every call is pure, so any worker may take it, and a lost one can be repeated. */
export const workerApi = {
  estimateCurve,
  sampleFormula,
  evaluateFormula,
  countPairs,
  samplePairs,
  simulate,
  sampleEntropy,
  screenFamily,
  adviceFor,
  loadOfSpec: (spec: SchemeSpec) => loadOfDesign(buildDesign(spec)),
  compareMappings,
  decideSymbols,
  explainSymbol,
  shortlist,
};

export type WorkerApi = typeof workerApi;
