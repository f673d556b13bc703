import { useState, type ReactNode } from 'react';
import { UnreadableFile, type CurveFile } from '../../files/curves/curveFile';
import { checkSize, readCurves } from '../../files/curves/readCurves';
import type { Metric } from '../../model/statistics/estimate';
import { useStore } from '../../state/store';
import { useRun } from '../../state/useRun';
import { Dialog } from '../controls/Dialog';
import { ImportPreview } from './ImportPreview';

async function read(file: File, metric: Metric | undefined): Promise<CurveFile | UnreadableFile> {
  try {
    checkSize(file.size);
    return readCurves(new Uint8Array(await file.arrayBuffer()), metric);
  } catch (error) {
    if (error instanceof UnreadableFile) return error;
    throw error;
  }
}

/** Shows what a file holds and asks what its axes are, before anything is laid over the plot. */
export function ImportDialog({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const shownMetric = useStore((state) => state.display.metric);
  const [metric, setMetric] = useState<Metric>();
  const { latest, result, failure } = useRun<CurveFile | UnreadableFile>(
    String(metric),
    async (_, report) => {
      const outcome = await read(file, metric);
      report(() => outcome);
    },
  );
  const problem = failure ?? (latest instanceof UnreadableFile ? latest.message : null);
  return (
    <Dialog title="Lay curves over the plot" onClose={onClose}>
      <p className="strong">{file.name}</p>
      {problem && (
        <p className="problem" role="alert">
          {problem} The plot is unchanged.
        </p>
      )}
      {latest && !(latest instanceof UnreadableFile) && (
        <ImportPreview
          content={latest}
          isCurrent={result !== null}
          metric={metric ?? latest.guess.metric ?? shownMetric}
          onMetric={setMetric}
          onDone={onClose}
        />
      )}
    </Dialog>
  );
}
