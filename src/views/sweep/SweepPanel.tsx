import { extent, nice } from 'd3';
import { useState, type ReactNode } from 'react';
import { LIMIT_LOOK, type Limit } from '../../charts/areas';
import type { LegendEntry } from '../../charts/layOutLegend';
import { plainName } from '../../charts/legendNames';
import { PlaneChart, UNCODED_LOOK } from '../../charts/PlaneChart';
import { SweepChart, type SweepSeries } from '../../charts/SweepChart';
import { sweepCsv } from '../../files/sweepReport';
import { isPlane, type Question } from '../../runs/sweep/question';
import { levelText } from '../../settings/metricNames';
import type { Settings } from '../../settings/settings';
import { RunStatus } from '../controls/RunStatus';
import { RefineButton } from '../explore/errors/buttons';
import { useSteadyDomain } from '../explore/errors/useSteadyDomain';
import { Panel } from '../shell/Panel';
import { measureAxisOf, xAxisOf, ySpanOf } from './axes';
import type { Curve, Entry } from './curves';
import { courseOf, gapsOf, plainSentence, ratesOf } from './findings';
import { limitOf, planeLimitOf } from './limit';
import { presetFor } from './questions';
import { seriesOf, tableOf } from './sweepData';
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

function legendOf(entries: readonly Entry[], curves: readonly Curve[], limit: Limit | null): LegendEntry[] {
  const listed = entries.map((entry) => {
    const curve = curves.find(({ design }) => design === entry.design);
    return curve ? { ...curve, detail: ratesOf(curve) || ' ' } : entry;
  });
  return [...listed, ...(limit ? [{ name: limit.name, look: LIMIT_LOOK }] : [])];
}

export function SweepPanel({ question, settings, entries, sweep, controls, children }: Props): ReactNode {
  const { run, curves, refine } = sweep;
  const Drawing = isPlane(question) ? Plane : Plot;
  const gaps = gapsOf(question, curves);
  const caption = captionOf(question, settings, curves);
  const courses = curves.map((curve) => plainSentence(courseOf(question, curve)));
  const csvCurves = curves.map((curve) => ({
    name: plainName(curve),
    points: curve.points,
  }));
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
          make: ({ link }) => Promise.resolve(sweepCsv(question, csvCurves, link)),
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
  const series = curves.map((curve) => seriesOf(question, curve, unit));
  const limit = limitOf(question, curves);
  // While a slider moves, a trace of the last whole curves keeps the plot from blinking.
  const [whole, setWhole] = useState<{ of: unknown; series: SweepSeries[] } | null>(null);
  if (isOutlined && whole?.of !== run.result) setWhole({ of: run.result, series });
  return (
    <SweepChart
      label={titleOf(question)}
      x={xAxisOf(question, noise)}
      y={axis}
      limit={limit}
      series={series}
      traces={!isOutlined && run.status === 'running' ? whole?.series : undefined}
      legend={legendOf(entries, curves, limit)}
    />
  );
}

function Plane({ question, settings: { noise }, entries, sweep: { run, curves } }: Props): ReactNode {
  const series = curves.map((curve) => seriesOf(question, curve));
  const dots = series.flatMap(({ uncoded }) => uncoded ?? []);
  const top = 1.08 * Math.max(...question.values, ...dots.map(({ y }) => y));
  const limit = planeLimitOf(question, curves, noise, top);
  const needs = curves.flatMap(({ points }) => points.map(({ result }) => result?.value ?? undefined));
  const [least = -15, most = 5] = extent(
    [...needs, ...dots.map(({ x }) => x), limit?.edge[0][0]],
    (value) => value,
  );
  const domain = useSteadyDomain(
    nice(least - 2.5, most + 0.3, 20),
    run.status !== 'running',
    ownValues(curves),
  );
  return (
    <PlaneChart
      label={titleOf(question)}
      x={measureAxisOf(question, noise, domain).axis}
      y={{ label: 'Information bits per symbol', domain: [0, top] }}
      series={series}
      limit={limit}
      legend={[
        ...legendOf(entries, curves, limit),
        { name: `Uncoded, ${levelText(question)}`, look: UNCODED_LOOK },
      ]}
    />
  );
}
