import type { Distances } from '../../workers/distances';
import InlineWorker from '../../workers/distances?worker&inline';
import workerUrl from '../../workers/distances?worker&url';
import { closestPairs, type ClosestPairs } from '../model/schemes/closestPairs';
import type { Design } from '../model/schemes/design';
import { askOwnWorker } from './askOwnWorker';

/** Up to this many symbols, comparing them all is quicker than starting a worker. */
const FEW = 128;

export function findClosestPairs(design: Design, signal: AbortSignal): Promise<ClosestPairs> {
  const signals = design.signals(Number(design.size));
  if (signals.length <= FEW) return Promise.resolve(closestPairs(signals, design.txAntennas));
  return askOwnWorker<Distances, ClosestPairs>(
    { InlineWorker, workerUrl, name: 'search for closest pairs' },
    (api) => api.closestPairs(signals, design.txAntennas),
    signal,
  );
}
