import { extent, nice } from 'd3';
import { useState, type ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Series } from '../../charts/drawing';
import { sweepCsv } from '../../files/sweepReport';
import { isPlane, type Question } from '../../runs/sweep/question';
import type { Settings } from '../../settings/settings';
import { RunStatus } from '../controls/RunStatus';
import { RefineButton } from '../explore/errors/buttons';
import { useSteadyDomain } from '../explore/errors/useSteadyDomain';
import { Panel } from '../shell/Panel';
import { measureAxisOf, xAxisOf, ySpanOf } from './axes';
import type { Curve, Entry } from './curves';
import { courseOf, gapsOf, plainSentence } from './findings';
import { limitOf, limitSeries, planeLimitOf } from './limit';
import { presetFor } from './questions';
import { planeSeries, plotSeries, tableOf } from './sweepData';
import type { Sweep } from './useSweep';
import { captionOf, titleOf } from './words';

interface Props {
  question: Question;
  settings: Settings;
  entries: readonly Entry[];
  sweep: Sweep;
  controls?: ReactNode;
  /** What stands above the plot. */
  children?: ReactNode;
}

const MOST_REASONS = 2;

export function SweepPanel({ question, settings, entries, sweep, controls, children }: Props): ReactNode {
  const { run, curves, refine } = sweep;
  const Drawing = isPlane(question) ? Plane : Plot;
  const gaps = gapsOf(question, curves);
  const caption = captionOf(question, settings, curves);
  const courses = curves.map((curve) => plainSentence(courseOf(question, curve)));
  return (
    <Panel
      title={presetFor(question) ?? titleOf(question)}
      summary={[`${titleOf(question)}.`, ...courses, ...gaps].join(' ')}
      settings={settings}
      compared={curves.flatMap(({ design }) => design.compared ?? [])}
      varied={question.vary}
      coding={question.isIdeal ? 'ideal code' : undefined}
      printNote={gaps.length > 0 && Drawing === Plot ? `${caption} × is no result.` : caption}
      table={() => tableOf(question, curves)}
      formats={[
        {
          name: 'CSV',
          extension: 'csv',
          make: ({ link }) => Promise.resolve(sweepCsv(question, curves, link)),
        },
      ]}
      caption={caption}
      method="Click a point to open it in Explore."
      controls={
        <>
          {refine && <RefineButton onClick={refine} />}
          <RunStatus run={run} progress={run.result?.progress ?? 0} />
          {controls}
        </>
      }
    >
      {run.failure && (
        <p className="problem" role="alert">
          The sweep failed. {run.failure}
        </p>
      )}
      {children}
      <Drawing
        key={`${question.measure} ${question.vary} ${question.values.join()}`}
        {...{ question, settings, entries, sweep }}
      />
      {gaps.length > 0 && (
        <p className="caption">
          {Drawing === Plot && '× is no result. '}
          {gaps.slice(0, MOST_REASONS).join(' ')}
          {gaps.length > MOST_REASONS && ' The table has the other reasons.'}
        </p>
      )}
    </Panel>
  );
}

const ownValues = (curves: readonly Curve[]): (number | null | undefined)[] =>
  curves.at(0)?.points.map(({ result }) => result?.value) ?? [];

function Plot({
  question,
  settings: { noise },
  entries,
  sweep: { run, curves, isOutlined },
}: Props): ReactNode {
  const domain = useSteadyDomain(ySpanOf(question, curves), isOutlined, ownValues(curves));
  const { axis, unit } = measureAxisOf(question, noise, domain);
  const x = xAxisOf(question, noise);
  const series = plotSeries(question, entries, curves, unit);
  // While a slider moves, a trace of the last whole curves keeps the plot from blinking.
  const [whole, setWhole] = useState<{ of: unknown; traces: Series[] } | null>(null);
  if (isOutlined && whole?.of !== run.result) setWhole({ of: run.result, traces: series.map(traceOf) });
  return (
    <Chart
      label={titleOf(question)}
      x={x}
      y={axis}
      series={[...series, ...limitSeries(limitOf(question, curves), x, axis)]}
      traces={!isOutlined && run.status === 'running' ? whole?.traces : undefined}
    />
  );
}

function traceOf({ name, look, points }: Series): Series {
  const values = points.flatMap(({ x, y }) => (y === null ? [] : [{ x, y }]));
  return { name, isFaint: true, look: { ...look, shape: null }, points: values };
}

function Plane({ question, settings: { noise }, entries, sweep: { run, curves } }: Props): ReactNode {
  const series = planeSeries(question, entries, curves);
  const points = series.flatMap((each) => each.points);
  const top = 1.08 * Math.max(...question.values, ...points.map(({ y }) => y ?? 0));
  const limit = planeLimitOf(question, curves, noise, top);
  const [least = -15, most = 5] = extent([...points.map(({ x }) => x), limit?.edge[0][0]], (value) => value);
  const domain = useSteadyDomain(
    nice(least - 2.5, most + 0.3, 20),
    run.status !== 'running',
    ownValues(curves),
  );
  const x = measureAxisOf(question, noise, domain).axis;
  const y = { label: 'Information bits per symbol', domain: [0, top] } as const;
  return <Chart label={titleOf(question)} x={x} y={y} series={[...series, ...limitSeries(limit, x, y)]} />;
}
