import type { ReactNode } from 'react';
import type { Metric } from '../../../model/statistics/estimate';
import { METRICS } from '../../../settings/display';
import { Segmented } from '../../controls/Segmented';
import { METRIC_INITIALS } from './names';

const METRIC_BUTTONS = METRICS.map(
  (metric) => [metric, metric === 'ferArq' ? 'ARQ' : METRIC_INITIALS[metric]] as const,
);

export function MetricButtons({
  metric,
  onChange,
}: {
  metric: Metric;
  onChange: (metric: Metric) => void;
}): ReactNode {
  return <Segmented label="Error rate shown" options={METRIC_BUTTONS} value={metric} onChange={onChange} />;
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
