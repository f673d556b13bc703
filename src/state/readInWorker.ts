import type { CurveFile } from '../files/curves/readCurveFile';
import type { Choice } from '../files/curves/table';
import type { CurveReader } from '../files/curves/worker';
import InlineWorker from '../files/curves/worker?worker&inline';
import workerUrl from '../files/curves/worker?worker&url';
import { askOwnWorker } from './askOwnWorker';

export function readInWorker(file: Blob, choice: Choice, signal: AbortSignal): Promise<CurveFile> {
  return askOwnWorker<CurveReader, CurveFile>(
    { InlineWorker, workerUrl, name: 'reader' },
    (api) => api.read(file, choice),
    signal,
  );
}
