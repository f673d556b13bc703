import { useMemo, type ReactNode } from 'react';
import { ErrorChart, type ErrorSeries } from '../../../charts/ErrorChart';
import type { CurveSpec } from '../../../settings/curve';
import { type Display } from '../../../settings/display';
import { isFeasible } from '../../../settings/feasibility';
import type { Scene } from '../../../settings/permalink';
import { withColours, type Pin } from '../../../settings/pins';
import type { Fix } from '../../../settings/refusal';
import { Refused } from '../../controls/Refused';
import { RunStatus } from '../../controls/RunStatus';
import { Panel } from '../../shell/Panel';
import { MetricButtons, RefineButton } from './buttons';
import { curveEntries, formulaEntries, type Switch } from './legend';
import { errorFormats, errorTable } from './errorFiles';
import { captionsOf, describeMarks, hasEstimatedBound, summaryOf } from './explanations';
import { ebN0Label, METRIC_INITIALS, METRIC_NAMES } from './names';
import { plottedCurves, type PlottedCurve } from './plotted';
import { overlayId, overlaySeries, seriesOf, unsimulatedSeries } from './series';
import { floorBelowLevel, useErrorFigure } from './useErrorFigure';
import { useSteadyDomain } from './useSteadyDomain';

interface Props {
  scene: Scene;
  /** Takes the place of the scene's curves. All are run, so that the axes hold still as more are shown. */
  staged?: { curves: PlottedCurve[]; shown: number };
  onDisplay: (change: Partial<Display>) => void;
  onFix: (fix: Fix) => void;
  /** Given where the legend may switch curves off and on. */
  onPins?: (pins: readonly Pin[]) => void;
  /** Curves to run with those on the plot, without drawing them. */
  alongside?: readonly CurveSpec[];
  menu?: ReactNode;
}

export function ErrorPanel({
  scene: given,
  staged,
  onDisplay,
  onFix,
  onPins,
  alongside = [],
  menu,
}: Props): ReactNode {
  const scene = {
    ...given,
    display: { ...given.display, floor: floorBelowLevel(given.display) },
  };
  const { settings, display, pins, overlays } = scene;
  const { metric, floor, level, compare, hide } = display;
  const named = staged?.curves;
  const { curves: all, leftOut } = useMemo(
    () => (named ? { curves: named, leftOut: [] } : plottedCurves(settings, compare, pins)),
    [named, settings, compare, pins],
  );
  const curves = all.slice(0, staged?.shown);
  const { run, refine, chosen } = useErrorFigure([...all.map(({ curve }) => curve), ...alongside], scene);
  // Results are looked up by each curve's key, so an earlier figure can only supply what is still true.
  const figure = run.latest;

  const switchOf = (id: string): Switch => ({
    isOff: hide.includes(id),
    onToggle:
      onPins &&
      (() => onDisplay({ hide: hide.includes(id) ? hide.filter((each) => each !== id) : [...hide, id] })),
  });
  const pinSwitch = (at: number): Switch => ({
    isOff: pins[at].hidden,
    onToggle: onPins && (() => onPins(pins.with(at, { ...pins[at], hidden: !pins[at].hidden }))),
  });
  const imported = useMemo(
    () =>
      overlays.map(
        (overlay, i) => overlay.metric === metric && overlaySeries(overlay, i, settings.noise, level),
      ),
    [overlays, metric, settings.noise, level],
  );
  const results = all.map(({ curve }) => figure?.curves.get(curve.key));
  const spanned = [
    ...results.flatMap((result) => result?.ebN0s ?? []),
    ...imported.flatMap((each) => (each ? each.points.map(({ x }) => x) : [])),
  ];
  const domain = useSteadyDomain(chosen ?? spanned, chosen !== null || results.every(Boolean));
  const simulated = (
    at: number | null,
    switched: (plotted: PlottedCurve) => Switch,
  ): (ErrorSeries & Switch)[] =>
    curves.flatMap((plotted, i) =>
      plotted.pin === at
        ? seriesOf(plotted, results[i], display, i === 0).map((each) => ({ ...each, ...switched(plotted) }))
        : [],
    );
  const listed = [
    ...simulated(null, (plotted) => switchOf(plotted.settings.scheme)),
    ...withColours(pins).flatMap((pin, at) =>
      pin.hidden
        ? [{ ...unsimulatedSeries(pin, metric), ...pinSwitch(at) }]
        : simulated(at, () => pinSwitch(at)),
    ),
    ...imported.flatMap((each, i) => (each ? [{ ...each, ...switchOf(overlayId(i)) }] : [])),
  ];
  const series = listed.filter(({ isOff }) => !isOff);
  const drawn = curves.filter((plotted) => plotted.pin !== null || !hide.includes(plotted.settings.scheme));
  const hasFormulas =
    metric === 'ser' && results.some((result) => Object.values(result?.formulas ?? {}).some(Boolean));
  // The headline explains a design that does not exist, so the panel does not repeat it.
  const refusal = leftOut.find(({ isOwn }) => isOwn && isFeasible(settings))?.refusal;
  const isBare = refusal !== undefined && listed.length === 0;

  return (
    <Panel
      title="Error rate"
      summary={summaryOf(series, scene)}
      settings={settings}
      table={() => errorTable(series)}
      formats={errorFormats(drawn, figure)}
      compared={compare}
      printNote={describeMarks(series)}
      {...(!isBare && !staged && captionsOf(drawn, leftOut, series, scene, figure))}
      controls={
        <>
          {refine && <RefineButton onClick={refine} />}
          <RunStatus run={run} progress={run.result?.progress ?? 0} />
          <MetricButtons metric={metric} onChange={(next) => onDisplay({ metric: next })} />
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
          legend={[
            ...curveEntries(listed, display),
            ...(hasFormulas ? formulaEntries(display, hasEstimatedBound(curves, figure), switchOf) : []),
          ]}
          xLabel={ebN0Label(settings.noise)}
          yLabel={
            settings.fec !== 'none' && metric !== 'ser'
              ? `Decoded ${METRIC_INITIALS[metric]}`
              : METRIC_NAMES[metric]
          }
          xDomain={domain}
          floor={floor}
          level={level}
          onLevel={(next) => onDisplay({ level: next })}
        />
      )}
    </Panel>
  );
}
