import { useState, type ReactNode } from 'react';
import { type LegendEntry } from '../../charts/layOutLegend';
import { plainName } from '../../charts/legendNames';
import { SweepChart, type SweepSeries } from '../../charts/SweepChart';
import { sweepCsv } from '../../files/sweepReport';
import type { Question } from '../../runs/sweep/question';
import type { Settings } from '../../settings/settings';
import { changeDisplay } from '../../state/store';
import { RunStatus } from '../controls/RunStatus';
import { Menu } from '../controls/Menu';
import { MetricButtons, RefineButton } from '../explore/errors/buttons';
import { PinButton, PinRows, SchemeChoices } from '../explore/errors/CurvesMenu';
import { useSteadyDomain } from '../explore/errors/useSteadyDomain';
import { Panel } from '../shell/Panel';
import { xAxisOf, yAxisOf, ySpanOf } from './axes';
import { captionOf } from './caption';
import type { Curve, Entry } from './curves';
import { courseOf, gapsOf, plainSentence, ratesOf } from './findings';
import { presetFor } from './questions';
import { seriesOf, tableOf } from './sweepData';
import type { Sweep } from './useSweep';
import { titleOf } from './words';

interface Props {
  question: Question;
  settings: Settings;
  entries: readonly Entry[];
  sweep: Sweep;
}

const MOST_REASONS = 2;

function legendOf(entries: readonly Entry[], curves: readonly Curve[]): LegendEntry[] {
  return entries.map((entry) => {
    const curve = curves.find(({ subject }) => subject === entry.subject);
    return curve ? { ...curve, detail: ratesOf(curve) || ' ' } : entry;
  });
}

export function SweepPanel({ question, settings, entries, sweep }: Props): ReactNode {
  const { run, curves, refine } = sweep;
  const { measure, metric } = question;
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
      compared={curves.flatMap(({ subject }) => subject.compared ?? [])}
      varied={question.vary}
      printNote={gaps.length > 0 ? `${caption} × is no result.` : caption}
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
          {(measure === 'needed' || measure === 'error') && (
            <MetricButtons metric={metric} onChange={(next) => changeDisplay({ metric: next })} />
          )}
          <span className="row tight">
            <PinButton settings={settings} />
            <Menu name="Curves">
              <SchemeChoices />
              <PinRows />
            </Menu>
          </span>
        </>
      }
    >
      {run.failure && (
        <p className="problem" role="alert">
          The sweep failed. {run.failure}
        </p>
      )}
      <Plot
        key={`${measure} ${question.vary} ${question.values.join()}`}
        {...{ question, settings, entries, sweep }}
      />
      {gaps.length > 0 && (
        <p className="caption">
          × is no result. {gaps.slice(0, MOST_REASONS).join(' ')}
          {gaps.length > MOST_REASONS && ' Point at the others for their reasons.'}
        </p>
      )}
    </Panel>
  );
}

function Plot({
  question,
  settings: { noise },
  entries,
  sweep: { run, curves, isOutlined },
}: Props): ReactNode {
  const domain = useSteadyDomain(ySpanOf(question, curves), isOutlined);
  const series = curves.map((curve) => seriesOf(question, curve));
  // While a slider moves, a trace of the last whole curves keeps the plot from blinking.
  const [whole, setWhole] = useState<{ of: unknown; series: SweepSeries[] } | null>(null);
  if (isOutlined && whole?.of !== run.result) setWhole({ of: run.result, series });
  return (
    <SweepChart
      label={titleOf(question)}
      x={xAxisOf(question, noise)}
      y={yAxisOf(question, noise, domain)}
      series={series}
      traces={!isOutlined && run.status === 'running' ? whole?.series : undefined}
      legend={legendOf(entries, curves)}
    />
  );
}
