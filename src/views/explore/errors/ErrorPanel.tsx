import { useMemo, type ReactNode } from 'react';
import { ErrorChart } from '../../../charts/ErrorChart';
import { METRICS, type Display } from '../../../settings/display';
import { ebN0Points } from '../../../settings/ebN0';
import { isFeasible } from '../../../settings/feasibility';
import type { Scene } from '../../../settings/permalink';
import type { Fix } from '../../../settings/refusal';
import { Refused } from '../../controls/Refused';
import { RunStatus } from '../../controls/RunStatus';
import { Segmented } from '../../controls/Segmented';
import { Panel } from '../../shell/Panel';
import { errorFormats, errorTable } from './errorFiles';
import { captionOf, hasEstimatedBound, legendOf, summaryOf } from './explanations';
import { ebN0Label, METRIC_INITIALS, METRIC_NAMES } from './names';
import { plottedCurves } from './plotted';
import { overlaySeries, seriesOf } from './series';
import { useErrorFigure } from './useErrorFigure';
import { useSteadyDomain } from './useSteadyDomain';

interface Props {
  scene: Scene;
  onDisplay: (change: Partial<Display>) => void;
  onFix: (fix: Fix) => void;
  menu?: ReactNode;
}

const METRIC_BUTTONS = METRICS.map(
  (metric) => [metric, metric === 'ferArq' ? 'ARQ' : METRIC_INITIALS[metric]] as const,
);

/** A link may put the level under the floor, which then makes way. */
function floorBelowLevel({ level, floor }: Display): number {
  return level < floor ? 10 ** Math.floor(Math.log10(level) - 0.5) : floor;
}

export function ErrorPanel({ scene: given, onDisplay, onFix, menu }: Props): ReactNode {
  const scene = {
    ...given,
    display: { ...given.display, floor: floorBelowLevel(given.display) },
  };
  const { settings, display, pins, overlays } = scene;
  const { metric, floor, level, compare } = display;
  const { curves, leftOut } = useMemo(
    () => plottedCurves(settings, compare, pins),
    [settings, compare, pins],
  );
  const chosen = settings.ebn0 === null ? null : ebN0Points(settings.ebn0);
  const { run, refine } = useErrorFigure({
    curves: curves.map(({ curve }) => curve),
    depth: { metric, floor },
    chosen,
    formulas: metric === 'ser' ? display.bounds : [],
    readings: metric === 'fer' && display.arq ? ['fer', 'ferArq'] : [metric],
    level,
  });
  // Results are looked up by each curve's key, so an earlier figure can only supply what is still true.
  const figure = run.latest;

  const imported = useMemo(
    () =>
      overlays.flatMap((overlay, i) =>
        overlay.metric === metric ? [overlaySeries(overlay, i, settings.noise, level)] : [],
      ),
    [overlays, metric, settings.noise, level],
  );
  const results = curves.map(({ curve }) => figure?.curves.get(curve.key));
  const spanned = [
    ...results.flatMap((result) => result?.ebN0s ?? []),
    ...imported.flatMap(({ points }) => points.map(({ x }) => x)),
  ];
  const domain = useSteadyDomain(chosen ?? spanned, chosen !== null || results.every(Boolean));
  const series = [
    ...curves.flatMap((plotted, i) => seriesOf(plotted, results[i], display, i === 0)),
    ...imported,
  ];
  // A design that does not exist is the headline's to explain.
  const refusal = leftOut.find(({ isOwn }) => isOwn && isFeasible(settings))?.refusal;
  const isBare = refusal !== undefined && series.length === 0;

  return (
    <Panel
      title="Error rate"
      summary={summaryOf(series, scene)}
      settings={settings}
      table={() => errorTable(series)}
      formats={errorFormats(curves, figure, series, scene, domain)}
      caption={isBare ? undefined : captionOf(curves, leftOut, series, scene, figure)}
      controls={
        <>
          {refine && (
            <button
              type="button"
              className="offer"
              title="Pale points are still rough. Go on to full precision."
              onClick={refine}
            >
              Refine
            </button>
          )}
          <RunStatus run={run} progress={run.result?.progress ?? 0} />
          <Segmented
            label="Error rate shown"
            options={METRIC_BUTTONS}
            value={metric}
            onChange={(next) => onDisplay({ metric: next })}
          />
          {menu}
        </>
      }
    >
      {refusal && (
        <div className={isBare ? 'empty' : 'help'}>
          <Refused refusal={refusal} onFix={onFix} />
        </div>
      )}
      {run.failure && (
        <p className="problem" role="alert">
          The simulation failed. {run.failure}
        </p>
      )}
      {!isBare && (
        <ErrorChart
          series={series}
          legend={legendOf(series, scene, hasEstimatedBound(curves, figure))}
          xLabel={ebN0Label(settings.noise)}
          yLabel={METRIC_NAMES[metric]}
          xDomain={domain}
          floor={floor}
          level={level}
          onLevel={(next) => onDisplay({ level: next })}
        />
      )}
    </Panel>
  );
}
