import { compareMappings } from '../model/schemes/compareMappings';
import { shortlist } from '../model/signal/neighbours';
import { countPairs, estimateCurve, evaluateFormula, sampleFormula, samplePairs } from './curveEstimate';
import { decideSymbols, explainSymbol } from './frames/replay';
import { simulate } from './simulator';
import { sampleEntropy } from './sweep/sampleEntropy';
import { assessFamily } from './tradeoffs/assess';

/** All that a worker does. Every call is pure, so any worker may take it, and a lost one can be repeated. */
export const workerApi = {
  estimateCurve,
  sampleFormula,
  evaluateFormula,
  countPairs,
  samplePairs,
  simulate,
  sampleEntropy,
  assessFamily,
  compareMappings,
  decideSymbols,
  explainSymbol,
  shortlist,
};

export type WorkerApi = typeof workerApi;
