import type { ReactNode } from 'react';
import type { Metric } from '../../../model/statistics/estimate';
import { METRICS } from '../../../settings/display';
import { METRIC_INITIALS } from '../../../settings/metricNames';
import { Segmented } from '../../controls/Segmented';

const METRIC_BUTTONS = METRICS.map(
  (metric) => [metric, metric === 'ferArq' ? 'ARQ' : METRIC_INITIALS[metric]] as const,
);

export function MetricButtons({
  metric,
  offered = METRICS,
  onChange,
}: {
  metric: Metric;
  offered?: readonly Metric[];
  onChange: (metric: Metric) => void;
}): ReactNode {
  return (
    <Segmented
      label="Error rate shown"
      options={METRIC_BUTTONS.filter(([each]) => offered.includes(each))}
      value={metric}
      onChange={onChange}
    />
  );
}

export function RefineButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      className="offer"
      title="Pale points are still rough. Go on to full precision."
      onClick={onClick}
    >
      Refine
    </button>
  );
}
