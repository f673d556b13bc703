import { availableParallelism } from 'node:os';
import { flatten, toCsv } from '../files/csv';
import { pointReports, pointRow, settingsReport, type PointReport } from '../files/reports';
import type { Estimate } from '../model/statistics/estimate';
import { Scheduler } from '../runs/scheduler';
import { Pool, type StartWorker } from '../runs/pool';
import { simulateCurve } from '../runs/simulateCurve';
import { curveSpecOf } from '../settings/curve';
import { ebN0Points } from '../settings/ebN0';
import { designOf } from '../settings/feasibility';
import { integer } from '../settings/field';
import type { Settings } from '../settings/settings';
import { readArguments, readFlag, SETTING_FLAGS, settingsFrom } from './arguments';
import { summarise } from './design';
import { textTable } from './textTable';

export async function simulateCommand(args: string[], startWorker: StartWorker): Promise<string> {
  const given = readArguments(args, { valued: [...SETTING_FLAGS, 'workers'], switches: ['json', 'csv'] });
  const workers = readFlag(given, 'workers', integer(1, 256), availableParallelism());
  const settings = settingsFrom(given);
  const design = designOf(settings);
  const { points, seconds } = await simulate(settings, new Scheduler(new Pool(startWorker, workers)));
  const report = { settings: settingsReport(settings), rate: design.rate, power: design.power, seconds };
  if (given.flags.has('json')) return `${JSON.stringify({ ...report, points }, null, 2)}\n`;
  if (!given.flags.has('csv')) return `${summarise(settings, design)}\n\n${describe(settings, points)}\n`;
  const shared = flatten({
    rate: report.rate,
    power: report.power,
    seconds,
    settings: { ...report.settings, ebn0: undefined },
  });
  return toCsv(points.map((point) => ({ ...pointRow(point), ...shared })));
}

async function simulate(
  settings: Settings,
  scheduler: Scheduler,
): Promise<{ points: PointReport[]; seconds: number }> {
  const curve = curveSpecOf(settings);
  const { signal } = new AbortController();
  try {
    // Starting a thread and listing the symbols are no part of the simulation's time.
    await scheduler.survey(curve, signal);
    const start = performance.now();
    const points = await simulateCurve(
      scheduler,
      curve,
      settings.ebn0 === null ? null : ebN0Points(settings.ebn0),
      signal,
      showProgress,
    );
    const seconds = Math.round(performance.now() - start) / 1000;
    return {
      points: pointReports(settings, designOf(settings), points, await scheduler.pairs(curve, signal)),
      seconds,
    };
  } finally {
    if (process.stderr.isTTY) process.stderr.write('\r\u001b[K');
    scheduler.pool.close();
  }
}

function showProgress(share: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\rSimulating: ${Math.floor(100 * share)}% `);
}

function describeRate(estimate: Estimate | null): string {
  if (estimate === null) return '-';
  const { value, low, high } = estimate;
  return value === null
    ? `< ${high.toExponential(2)}`
    : `${value.toExponential(2)} ±${Math.round((50 * (high - low)) / value)}%`;
}

function describe({ noise, fec }: Settings, points: readonly PointReport[]): string {
  const header = [
    'Eb/N0',
    'SER',
    'union bound',
    'FER',
    'FER with ARQ',
    'BER',
    'method',
    fec === 'none' ? 'frames' : 'blocks',
    'stopped',
  ];
  const rows = points.map((point) => [
    String(point.ebn0),
    describeRate(point.ser),
    point.unionBound?.toExponential(2) ?? '-',
    ...[point.fer, point.ferArq, point.ber].map(describeRate),
    point.method,
    String(point.frames),
    point.stopped === 'limit' ? 'at max-frames' : String(point.stopped),
  ]);
  const variance = noise === 'paper' ? 'N0/2' : 'N0';
  return `${textTable([header, ...rows])}\n\nEb/N0 in dB, with noise variance ${variance}. ± is half the 95% interval; < is an upper bound where no error was seen.`;
}
