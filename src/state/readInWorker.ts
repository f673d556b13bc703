import type { CurveFile } from '../files/curves/readCurveFile';
import type { Choice } from '../files/curves/table';
import type { CurveReader } from '../files/curves/worker';
import InlineWorker from '../files/curves/worker?worker&inline';
import workerUrl from '../files/curves/worker?worker&url';
import { launchWorker } from './launchWorker';

/** Reads a curve file in a worker of its own, which ends with the reading or with `signal`. */
export function readInWorker(file: Blob, choice: Choice, signal: AbortSignal): Promise<CurveFile> {
  return new Promise((resolve, reject) => {
    const worker = launchWorker<CurveReader>({ InlineWorker, workerUrl }, (cause) =>
      reject(new Error(`The reader stopped: ${cause}.`)),
    );
    // This holds on to the whole worker: comlink closes the channel of a proxy that is collected, even in a call.
    const end = (): void => worker.terminate();
    signal.addEventListener('abort', end);
    worker.api.read(file, choice).then(resolve, reject).finally(end);
  });
}
