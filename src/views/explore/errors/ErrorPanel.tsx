import { useMemo, type ReactNode } from 'react';
import { Chart } from '../../../charts/Chart';
import { LevelLine } from '../../../charts/LevelLine';
import { isRough } from '../../../runs/errorFigure';
import { isDrawn } from '../../../runs/figureCurves';
import { plainName } from '../../../settings/describe';
import { floorBelowLevel, type Display } from '../../../settings/display';
import { isFeasible } from '../../../settings/feasibility';
import { ebN0Label, METRIC_INITIALS, METRIC_NAMES, onAxis } from '../../../settings/metricNames';
import { overlayId, shiftToAxisDb } from '../../../settings/overlays';
import type { Scene } from '../../../settings/permalink';
import { withColours, type Pin } from '../../../settings/pins';
import type { Fix } from '../../../settings/refusal';
import { together, useRunState, type RunControl } from '../../../state/useRun';
import { Refused } from '../../controls/Refused';
import { RunStatus } from '../../controls/RunStatus';
import { Panel } from '../../shell/Panel';
import { MetricButtons, RefineButton } from './buttons';
import { errorCsv, errorTable } from './errorFiles';
import { curveSeries, formulaSeries, legendHeadOf, type ErrorSeries, type Switch } from './errorPlot';
import {
  arqNote,
  captionsOf,
  describeMarks,
  hasEstimatedBound,
  rivalsNote,
  summaryOf,
  pilotsNote,
} from './explanations';
import { PinChannels } from './PinChannels';
import type { Plotted, PlottedCurve } from './plotted';
import { liesOutside, overlaySeries, seriesOf, unsimulatedSeries } from './series';
import type { ErrorFigure } from './useErrorFigure';
import { useSteadyDomain } from './useSteadyDomain';

interface Props {
  scene: Scene;
  plotted: Plotted;
  simulation: ErrorFigure;
  /** The search for the best rivals, which runs and stops with the simulation. */
  search?: RunControl;
  /** Shows the first few curves only. All are run, so that the axes hold still as more are shown. */
  shown?: number;
  onDisplay: (change: Partial<Display>) => void;
  onFix: (fix: Fix) => void;
  /** Given where the legend may switch curves off and on. */
  onPins?: (pins: readonly Pin[]) => void;
  menu?: ReactNode;
}

export function ErrorPanel({
  scene: given,
  plotted: { curves: all, leftOut },
  simulation: { started, chosen, refine },
  search,
  shown,
  onDisplay,
  onFix,
  onPins,
  menu,
}: Props): ReactNode {
  const scene = {
    ...given,
    display: { ...given.display, floor: floorBelowLevel(given.display) },
  };
  const { settings, display, pins, overlays } = scene;
  const { metric, floor, level, compare, hide } = display;
  const curves = all.slice(0, shown);
  const drawn = curves.filter((plotted) => isDrawn(plotted, hide));
  const run = useRunState(started);
  const work = search ? together(run, search) : run;
  const canRefine = run.status === 'done' && [...(run.result?.curves.values() ?? [])].some(isRough);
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
  // Overlays may be long, so they are placed anew only when the axis moves, and not at each step of a drag.
  const [paper, textbook] = [shiftToAxisDb('paper', settings), shiftToAxisDb('textbook', settings)];
  const imported = useMemo(
    () =>
      overlays.map(
        (overlay, i) =>
          overlay.metric === metric && overlaySeries(overlay, i, { paper, textbook }[overlay.noise], level),
      ),
    [overlays, metric, paper, textbook, level],
  );
  const results = all.map(({ curve }) => figure?.curves.get(curve.key));
  const spanned = [
    ...results.flatMap((result) => result?.ebN0s ?? []),
    ...imported.flatMap((each) => (each ? each.points.map(({ x }) => x) : [])),
  ];
  const domain = useSteadyDomain(
    chosen ?? spanned,
    chosen !== null || results.every(Boolean),
    results.at(0)?.ebN0s ?? [],
  );
  const simulated = (at: number | null, switched: (plotted: PlottedCurve) => Switch): ErrorSeries[] =>
    curves.flatMap((plotted, i) =>
      plotted.pin === at
        ? seriesOf(plotted, results[i], display, plotted === drawn[0]).map((each) => ({
            ...each,
            ...switched(plotted),
          }))
        : [],
    );
  const listed = [
    ...simulated(null, (plotted) => switchOf(plotted.settings.scheme)),
    ...withColours(pins).flatMap((pin, at) =>
      pin.hidden
        ? [{ ...unsimulatedSeries(pin, settings, metric), ...pinSwitch(at) }]
        : simulated(at, () => pinSwitch(at)),
    ),
    ...imported.flatMap((each, i) => (each ? [{ ...each, ...switchOf(overlayId(i)) }] : [])),
  ];
  const series = listed.filter(({ isOff }) => !isOff);
  const outside =
    chosen && shown === undefined ? series.filter((each) => liesOutside(each, domain, floor)) : [];
  const hasFormulas =
    metric === 'ser' && results.some((result) => Object.values(result?.formulas ?? {}).some(Boolean));
  // The headline explains a design that does not exist, so the panel does not repeat it.
  const refusal = leftOut.find(({ isOwn }) => isOwn && isFeasible(settings))?.refusal;
  const yLabel =
    settings.fec !== 'none' && metric !== 'ser' ? `Decoded ${METRIC_INITIALS[metric]}` : METRIC_NAMES[metric];
  const isBare = refusal !== undefined && listed.length === 0;

  return (
    <Panel
      title="Error rate"
      summary={summaryOf(series, scene)}
      settings={settings}
      table={() => errorTable(series, settings)}
      formats={[errorCsv(drawn, figure, scene)]}
      compared={compare}
      printNote={[rivalsNote(scene), pilotsNote(drawn), describeMarks(series)].filter(Boolean).join(' ')}
      {...(shown !== undefined
        ? { caption: arqNote(series) }
        : !isBare && captionsOf(drawn, leftOut, series, scene, figure))}
      controls={
        <>
          {canRefine && refine && <RefineButton onClick={refine} />}
          <RunStatus run={work} progress={run.result?.progress ?? 0} />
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
      {outside.length > 0 && (
        <p className="help" role="status">
          Outside the typed range of {onAxis('Eb/N0', settings)}: {outside.map(plainName).join(', ')}.{' '}
          <button type="button" className="link" onClick={() => onFix({ ebn0: null })}>
            Show all
          </button>
        </p>
      )}
      {onPins && <PinChannels settings={settings} />}
      {work.failure && (
        <p className="problem" role="alert">
          The simulation failed. {work.failure}
        </p>
      )}
      {!isBare && (
        <Chart
          label={onAxis(`${yLabel} against Eb/N0`, settings)}
          x={{ label: ebN0Label(settings), domain }}
          y={{ label: yLabel, domain: [floor, 1], kind: 'log' }}
          series={[
            ...curveSeries(listed),
            ...formulaSeries(
              series,
              hasFormulas ? display.bounds : [],
              hasEstimatedBound(curves, figure),
              switchOf,
            ),
          ]}
          legendHead={legendHeadOf(series.at(0), level)}
          handles={(plot) => (
            <LevelLine {...{ series, plot, floor, level }} onLevel={(next) => onDisplay({ level: next })} />
          )}
        />
      )}
    </Panel>
  );
}
