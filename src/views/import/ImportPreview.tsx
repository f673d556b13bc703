import { useState, type ReactNode } from 'react';
import { variantLook } from '../../charts/looks';
import { Sample } from '../../charts/marks';
import type { CurveFile } from '../../files/curves/readCurveFile';
import { likelyAxis, toOverlay, type XAxis } from '../../files/curves/toOverlay';
import { countOf } from '../../model/countOf';
import type { Metric } from '../../model/statistics/estimate';
import { METRICS } from '../../settings/display';
import { METRIC_INITIALS, METRIC_NAMES } from '../../settings/metricNames';
import { MOST_OVERLAYS, overlayNameField } from '../../settings/overlays';
import { changeDisplay, setOverlays, useStore } from '../../state/store';
import { Select } from '../controls/Select';
import { TypedInput } from '../controls/TypedInput';
import { DataTable } from '../shell/DataTable';
import { AddButton } from './AddButton';
import { AxisFields } from './AxisFields';
import { PreviewChart } from './PreviewChart';

const USES = [
  ...METRICS.map((metric) => [metric, METRIC_INITIALS[metric]] as const),
  ['none', 'leave out'] as const,
];
const MOST_LISTED = 100;

interface Props {
  content: CurveFile;
  /** While the file is read again, the content is that of the choice before. */
  reading: 'running' | 'failed' | 'done';
  onDone: () => void;
}

/** The curves that the roles give, and what their axes are. The answers outlast a change of roles. */
export function ImportPreview({ content: { curves, hints }, reading, onDone }: Props): ReactNode {
  const { settings, display, overlays } = useStore();
  const [axisChange, setAxisChange] = useState<Partial<XAxis>>({});
  const [chosenMetric, setMetric] = useState<Metric>();
  const [edits, setEdits] = useState<Record<string, { name?: string; use?: Metric | 'none' }>>({});
  if (curves.length === 0) return null;

  const axis = { ...likelyAxis(hints, settings), ...axisChange };
  const metric = chosenMetric ?? hints.metric ?? display.metric;
  const listed = curves.slice(0, MOST_LISTED).map((curve, at) => {
    const key = `${curves.slice(0, at).filter(({ name }) => name === curve.name).length} ${curve.name}`;
    const look = variantLook({ colour: 'ink', shape: null, dash: '' }, at);
    const edit = (change: (typeof edits)[string]): void =>
      setEdits({ ...edits, [key]: { ...edits[key], ...change } });
    return { ...curve, given: curve.name, look, edit, use: curve.metric ?? metric, ...edits[key] };
  });
  const kept = listed.flatMap(({ use, ...curve }) => (use === 'none' ? [] : [{ ...curve, use }]));
  const fits = overlays.length + kept.length <= MOST_OVERLAYS;

  function add(): void {
    setOverlays([...overlays, ...kept.map((curve) => toOverlay(curve, curve.use, axis))]);
    changeDisplay({
      view: 'explore',
      metric: kept.some(({ use }) => use === metric) ? metric : kept[0].use,
      panel: display.panel && 'errors',
    });
    onDone();
  }

  const rows = listed.map(({ name, given, points, look, use, edit }) => [
    <span key="name" className="import-name">
      <svg viewBox="0 -7 24 14" aria-hidden>
        <Sample look={look} />
      </svg>
      <TypedInput
        label={`Name of ${given}`}
        field={overlayNameField}
        value={name}
        empty={{ meaning: given, onEmpty: () => edit({ name: given }) }}
        onChange={(typed) => edit({ name: typed })}
      />
    </span>,
    points.length,
    <Select
      key="use"
      label={`Plot ${given} as`}
      options={USES}
      value={use}
      onChange={(chosen) => edit({ use: chosen })}
    />,
  ]);
  return (
    <div className="import-result">
      <PreviewChart curves={kept} />
      <div className="import-choices">
        <DataTable label="Curves in the file" table={{ columns: ['Curve', 'Points', 'Plot as'], rows }} />
        {curves.length > MOST_LISTED && (
          <p className="help">Only the first {MOST_LISTED} curves are offered.</p>
        )}
        <AxisFields axis={axis} onChange={(change) => setAxisChange({ ...axisChange, ...change })} />
        {listed.some((curve) => !curve.metric) && (
          <div className="field">
            y is{' '}
            <Select
              label="y is"
              options={METRICS.map((each) => [each, METRIC_NAMES[each]] as const)}
              value={metric}
              onChange={setMetric}
            />
          </div>
        )}
        {!fits && (
          <p className="problem" role="alert">
            The plot holds at most {MOST_OVERLAYS} overlays. Leave some out, or remove some under Curves.
          </p>
        )}
        <AddButton
          isPossible={fits && kept.length > 0 && reading !== 'failed'}
          isReady={reading === 'done'}
          onAdd={add}
        >
          Add {countOf(kept.length, 'curve')}
        </AddButton>
      </div>
    </div>
  );
}
