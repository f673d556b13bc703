import { version } from '../../package.json';
import { measures } from '../runs/measures/measures';
import { needsEbN0, reads, type Question } from '../runs/sweep/question';
import type { SweptDesign } from '../runs/sweep/runSweep';
import type { SweepPoint } from '../runs/sweep/sweepPoint';
import { hardwareKeysOf } from '../settings/hardwareKeys';
import { resolve } from '../settings/settings';
import { isVaried, variedKey } from '../settings/sweepKeys';
import { flatten, requireRows, toCsv, type CsvRow } from './csv';
import { distinctNames } from './curvesCsv';
import type { SweepReport } from './reportTypes';
import { settingsReport } from './reports';

function fixedSettings(
  question: Question,
  { settings, fitsOrder }: SweptDesign,
  points: readonly SweepPoint[],
): SweepReport['settings'] {
  const { vary } = question;
  const ebn0 = needsEbN0(question) ? String(question['sweep-ebn0']) : null;
  const { rf, dmin } = variedKey(vary) === 'nt' ? settings : resolve(settings);
  const { nr } = vary === 'antennas' ? settings : resolve(settings);
  const orders = new Set(fitsOrder ? points.map((point) => point.settings.order) : [settings.order]);
  const entries = Object.entries({
    ...settingsReport({ ...settings, ebn0 }),
    nr,
    rf,
    dmin,
    order: orders.size === 1 ? [...orders][0] : null,
    throughput: question.throughput,
    ...(reads(question, 'decoding') && { decoding: question.decoding }),
    ...(reads(question, 'hardware') && hardwareKeysOf(question)),
  });
  return Object.fromEntries(entries.filter(([name, value]) => value !== null && !isVaried(name, vary)));
}

export function sweepReport(
  question: Question,
  design: SweptDesign,
  points: readonly SweepPoint[],
  isInterrupted = false,
): SweepReport {
  const { vary, measure, metric, level } = question;
  const extras = measures[measure].extras?.(question.isIdeal) ?? [];
  return {
    version,
    settings: fixedSettings(question, design, points),
    vary,
    measure,
    metric,
    level,
    points: points.map(({ x, rate, power, result, note, isRough, ...more }) => ({
      x,
      rate,
      power,
      result,
      note,
      ...Object.fromEntries(extras.map((name) => [name, more[name] ?? null])),
      ...(isInterrupted && isRough && { stopped: 'interrupted' }),
    })),
  };
}

/** A gap has the same columns as a result. */
export function sweepRows({ points, vary, measure, metric, level, settings }: SweepReport): CsvRow[] {
  return points.map(({ x, rate, power, result, parts, ...more }) =>
    flatten({
      x,
      rate,
      power,
      result: result ?? { value: null, low: null, high: null },
      parts: parts === null ? { amplifiers: null, circuits: null } : parts,
      ...more,
      vary,
      measure,
      metric,
      level,
      settings,
    }),
  );
}

/** The columns of `sweep --csv` between a name and a link. Each row has the settings of its own point. */
export function sweepCsv(
  question: Question,
  curves: readonly { name: string; points: readonly SweepPoint[] }[],
  link: string,
): string {
  const names = distinctNames(curves);
  const rows = curves.flatMap(({ points }, i) =>
    points.map((point) => {
      const [row] = sweepRows(sweepReport(question, point, [point]));
      return { curve: names[i], ...row, rough: point.isRough, link };
    }),
  );
  return toCsv(requireRows(rows));
}
