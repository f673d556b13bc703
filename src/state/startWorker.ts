import InlineWorker from '../../workers/browser?worker&inline';
import workerUrl from '../../workers/browser?worker&url';
import type { StartWorker } from '../runs/pool';
import type { WorkerApi } from '../runs/workerApi';
import { launchWorker } from './launchWorker';

export const startWorker: StartWorker = (onDeath) =>
  launchWorker<WorkerApi>({ InlineWorker, workerUrl }, onDeath);
