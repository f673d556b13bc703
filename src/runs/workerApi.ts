import { compareMappings } from '../model/schemes/compareMappings';
import { decideSymbols, explainSymbol } from './frames/replay';
import { countPairs, simulate, survey } from './simulator';
import { assessFamily } from './tradeoffs/assess';

/** All that a worker does. Every call is pure, so any worker may take it, and a lost one can be repeated. */
export const workerApi = {
  survey,
  countPairs,
  simulate,
  assessFamily,
  compareMappings,
  decideSymbols,
  explainSymbol,
};

export type WorkerApi = typeof workerApi;
