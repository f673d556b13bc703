import { useState, type ReactNode } from 'react';
import { brief, fixed, scientific } from '../../charts/format';
import type { CurveFile } from '../../files/curves/curveFile';
import { metricNamedBy } from '../../files/curves/names';
import { countOf } from '../../model/countOf';
import type { Metric } from '../../model/statistics/estimate';
import { METRICS } from '../../settings/display';
import { decimal } from '../../settings/field';
import { MOST_OVERLAYS, noiseShiftDb, type Overlay } from '../../settings/overlays';
import { changeDisplay, setOverlays, useStore } from '../../state/store';
import { Select } from '../controls/Select';
import { TypedInput } from '../controls/TypedInput';
import { METRIC_INITIALS, METRIC_NAMES } from '../explore/errors/names';
import { DataTable } from './DataTable';

const X_MEANINGS = [
  ['paper', 'Eb/N0 in dB, noise variance N0/2 (the paper’s)'],
  ['textbook', 'Eb/N0 in dB, noise variance N0 (textbooks)'],
  ['snr', 'SNR per symbol in dB'],
] as const;
const USES = [
  ...METRICS.map((metric) => [metric, METRIC_INITIALS[metric]] as const),
  ['none', 'leave out'] as const,
];

const MOST_LISTED = 100;

interface Props {
  content: CurveFile;
  isCurrent: boolean;
  /** For the curves that neither their names nor the user say otherwise of. */
  metric: Metric;
  onMetric: (metric: Metric) => void;
  onDone: () => void;
}

export function ImportPreview({
  content: { curves, notes, guess },
  isCurrent,
  metric,
  onMetric,
  onDone,
}: Props): ReactNode {
  const { settings, display, overlays } = useStore();
  const [meaning, setMeaning] = useState<(typeof X_MEANINGS)[number][0]>(
    guess.x === 'snr' ? 'snr' : (guess.noise ?? settings.noise),
  );
  const [bits, setBits] = useState(settings.rate);
  const [chosen, setChosen] = useState<Record<number, Metric | 'none'>>({});
  const named = curves.map(({ name }) => metricNamedBy(name));
  const isMixed = new Set(named.filter(Boolean)).size > 1;
  const uses = curves.map((_, i) => chosen[i] ?? ((isMixed && named[i]) || metric));

  // SNR = Es·power / noise variance, so SNR per bit is the textbook's Eb/N0.
  const perBitDb = meaning === 'snr' ? 10 * Math.log10(bits) : 0;
  const noise = meaning === 'paper' ? 'paper' : 'textbook';
  const shiftDb = noiseShiftDb(noise, settings.noise) - perBitDb;
  const kept = curves.flatMap((curve, i) => (uses[i] === 'none' ? [] : [{ ...curve, metric: uses[i] }]));
  const fits = overlays.length + kept.length <= MOST_OVERLAYS;

  function add(): void {
    const added = kept.map((curve): Overlay => ({
      ...curve,
      noise,
      points: curve.points.map(([x, value]) => [Number((x - perBitDb).toFixed(4)), value]),
    }));
    setOverlays([...overlays, ...added]);
    changeDisplay({
      view: 'explore',
      metric: uses.includes(metric) ? metric : added[0].metric,
      panel: display.panel && 'errors',
    });
    onDone();
  }

  const rows = curves.slice(0, MOST_LISTED).map(({ name, points }, i) => {
    const [[firstX, firstY], [lastX, lastY]] = [points[0], points[points.length - 1]];
    return [
      name,
      points.length,
      `${brief(firstX)} to ${brief(lastX)}`,
      `${scientific(firstY)} to ${scientific(lastY)}`,
      <Select
        key="use"
        label={`Plot ${name} as`}
        options={USES}
        value={uses[i]}
        onChange={(use) => setChosen({ ...chosen, [i]: use })}
      />,
    ];
  });
  return (
    <>
      <DataTable
        label="Curves in the file"
        table={{ columns: ['Curve', 'Points', 'x', 'y', 'Plot as'], rows }}
      />
      {notes.map((note) => (
        <p key={note} className="help">
          {note}
        </p>
      ))}
      <div className="field">
        x is <Select label="x is" options={X_MEANINGS} value={meaning} onChange={setMeaning} />
      </div>
      {meaning === 'snr' && (
        <div className="field">
          Bits per symbol{' '}
          <TypedInput label="Bits per symbol" field={decimal(0.01, 64)} value={bits} onChange={setBits} />
        </div>
      )}
      {shiftDb !== 0 && (
        <p className="help">
          On the plot’s axis, the points lie {fixed(Math.abs(shiftDb))} dB further{' '}
          {shiftDb < 0 ? 'left' : 'right'}.
        </p>
      )}
      {!(isMixed && named.every(Boolean)) && (
        <div className="field">
          y is{' '}
          <Select
            label="y is"
            options={METRICS.map((each) => [each, METRIC_NAMES[each]] as const)}
            value={metric}
            onChange={onMetric}
          />
        </div>
      )}
      {!fits && (
        <p className="problem" role="alert">
          The plot holds at most {MOST_OVERLAYS} overlays. Leave some out, or remove some under Curves.
        </p>
      )}
      <button
        type="button"
        className="primary"
        disabled={!fits || !isCurrent || kept.length === 0}
        onClick={add}
      >
        Add {countOf(kept.length, 'curve')}
      </button>
    </>
  );
}
