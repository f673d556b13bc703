import { useState, type ReactNode } from 'react';
import { brief, scientific } from '../../charts/format';
import { UnreadableFile, type CurveFile } from '../../files/curves/curveFile';
import { checkSize, readCurves } from '../../files/curves/readCurves';
import { countOf } from '../../model/countOf';
import type { Metric } from '../../model/statistics/estimate';
import { METRICS } from '../../settings/display';
import { decimal } from '../../settings/field';
import { MOST_OVERLAYS, type Overlay } from '../../settings/overlays';
import { changeDisplay, setOverlays, useStore } from '../../state/store';
import { useRun } from '../../state/useRun';
import { Dialog } from '../controls/Dialog';
import { TypedInput } from '../controls/TypedInput';
import { METRIC_NAMES } from '../explore/errors/names';
import { DataTable } from './DataTable';

const X_MEANINGS = {
  paper: 'Eb/N0 in dB, noise variance N0/2 (the paper’s)',
  textbook: 'Eb/N0 in dB, noise variance N0 (textbooks)',
  snr: 'SNR per symbol in dB',
};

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
        <Preview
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

interface PreviewProps {
  content: CurveFile;
  isCurrent: boolean;
  metric: Metric;
  onMetric: (metric: Metric) => void;
  onDone: () => void;
}

function Preview({
  content: { curves, notes, guess },
  isCurrent,
  metric,
  onMetric,
  onDone,
}: PreviewProps): ReactNode {
  const { settings, overlays } = useStore();
  const [meaning, setMeaning] = useState<keyof typeof X_MEANINGS>(
    guess.x === 'snr' ? 'snr' : (guess.noise ?? 'textbook'),
  );
  const [bits, setBits] = useState(settings.rate);
  const fits = overlays.length + curves.length <= MOST_OVERLAYS;

  function add(): void {
    // SNR = Es·power / noise variance, so SNR per bit is the textbook's Eb/N0.
    const shift = meaning === 'snr' ? 10 * Math.log10(bits) : 0;
    const added = curves.map(({ name, points }): Overlay => ({
      name,
      metric,
      noise: meaning === 'paper' ? 'paper' : 'textbook',
      points: points.map(([x, value]) => [Number((x - shift).toFixed(4)), value]),
    }));
    setOverlays([...overlays, ...added]);
    changeDisplay({ view: 'explore', metric, panel: useStore.getState().display.panel && 'errors' });
    onDone();
  }

  const rows = curves.map(({ name, points }) => {
    const [[firstX, firstY], [lastX, lastY]] = [points[0], points[points.length - 1]];
    return [
      name,
      String(points.length),
      `${brief(firstX)} to ${brief(lastX)}`,
      `${scientific(firstY)} to ${scientific(lastY)}`,
    ];
  });
  return (
    <>
      <DataTable label="Curves in the file" table={{ columns: ['Curve', 'Points', 'x', 'y'], rows }} />
      {notes.map((note) => (
        <p key={note} className="help">
          {note}
        </p>
      ))}
      <label className="field">
        x is
        <select value={meaning} onChange={(event) => setMeaning(event.target.value as typeof meaning)}>
          {Object.entries(X_MEANINGS).map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {meaning === 'snr' && (
        <div className="field">
          Bits per symbol{' '}
          <TypedInput label="Bits per symbol" field={decimal(0.01, 64)} value={bits} onChange={setBits} />
        </div>
      )}
      <label className="field">
        y is
        <select value={metric} onChange={(event) => onMetric(event.target.value as Metric)}>
          {METRICS.map((key) => (
            <option key={key} value={key}>
              {METRIC_NAMES[key]}
            </option>
          ))}
        </select>
      </label>
      {!fits && (
        <p className="problem" role="alert">
          The plot holds at most {MOST_OVERLAYS} overlays. Remove some under Curves, or trim the file.
        </p>
      )}
      <button type="button" className="primary" disabled={!fits || !isCurrent} onClick={add}>
        Add {countOf(curves.length, 'curve')}
      </button>
    </>
  );
}
