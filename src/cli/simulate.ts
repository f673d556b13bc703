import { flatten, toCsv } from '../files/csv';
import { pointRow, type SettingsReport } from '../files/reports';
import { ERROR_PLOT_KEYS, FIGURE_KEYS } from '../library/figureInput';
import { ROW_KEYS } from '../library/settingsInput';
import { simulate, simulateAll } from '../library/simulate';
import type { Estimate } from '../model/statistics/estimate';
import type { BoundedPoint } from '../runs/point';
import { onAxis } from '../settings/metricNames';
import { readArguments, SETTING_FLAGS, settingsGiven } from './arguments';
import { summarise } from './design';
import { figureGiven, printFigure } from './figure';
import { withProgress } from './progress';
import { significant, textTable } from './textTable';

const OF_FIGURE = [...FIGURE_KEYS, ...ERROR_PLOT_KEYS];

export async function simulateCommand(args: string[]): Promise<string> {
  const given = readArguments(args, {
    valued: [...SETTING_FLAGS, ...ROW_KEYS, ...OF_FIGURE, 'pin', 'workers'],
    switches: ['json', 'csv', 'all'],
  });
  if (given.flags.has('throughput'))
    console.error('ssk-explorer: throughput plays no part here; sweep takes an ideal code.');
  const input = settingsGiven(given);
  const figure = figureGiven(given, OF_FIGURE);
  if (figure) {
    const all = await withProgress(given, (options) => simulateAll({ ...input, ...figure }, options));
    return printFigure(
      given,
      all,
      ({ settings, points }) => `${summarise(settings)}\n\n${describe(settings, points)}`,
    );
  }
  const report = await withProgress(given, (options) => simulate(input, options));
  if (given.flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  const { settings, points, rate, power, seconds } = report;
  if (!given.flags.has('csv')) return `${summarise(input)}\n\n${describe(settings, points)}\n`;
  const shared = flatten({ rate, power, seconds, settings: { ...settings, ebn0: undefined } });
  return toCsv(points.map((point) => ({ ...pointRow(point), ...shared })));
}

function describeRate(estimate: Estimate | null): string {
  if (estimate === null || (estimate.value === null && estimate.high === 1)) return '-';
  const { value, low, high } = estimate;
  if (value === null) return `< ${high.toExponential(2)}`;
  const percent = (50 * (high - low)) / value;
  return `${value.toExponential(2)} ±${percent < 1 ? significant(percent, 1) : Math.round(percent)}%`;
}

function describe({ noise, energy, fec }: SettingsReport, points: readonly BoundedPoint[]): string {
  const axis = onAxis('Eb/N0', { energy });
  const header = [
    axis,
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
  const estimated = points.some((point) => point.unionBoundIsEstimate)
    ? ' The union bound is an estimate, within 1%.'
    : '';
  const hard = points.some(({ stopped }) => stopped === 'hard')
    ? ' At a hard point the detector’s search is too long to finish; more receivers or a lower rate shorten it.'
    : '';
  const variance = noise === 'paper' ? 'N0/2' : 'N0';
  return `${textTable([header, ...rows])}\n\n${axis} in dB, with noise variance ${variance}. ± is half the 95% interval; < is an upper bound where no error was seen.${estimated}${hard}`;
}
