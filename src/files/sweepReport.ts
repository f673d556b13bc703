import { measures } from '../runs/measures/measures';
import { needsEbN0, reads, type Question } from '../runs/sweep/question';
import type { SweepPoint } from '../runs/sweep/sweepPoint';
import { hardwareKeysOf } from '../settings/hardwareKeys';
import { resolve, type Settings } from '../settings/settings';
import { isVaried } from '../settings/sweepKeys';
import { flatten, requireRows, toCsv, type CsvRow } from './csv';
import { distinctNames } from './curvesCsv';
import type { SweepReport } from './reportTypes';
import { settingsReport } from './reports';

function fixedSettings(question: Question, settings: Settings): SweepReport['settings'] {
  const { vary } = question;
  const ebn0 = needsEbN0(question) ? String(question['sweep-ebn0']) : null;
  const { nr, rf, dmin } = vary === 'nt' ? settings : resolve(settings);
  const entries = Object.entries({
    ...settingsReport({ ...settings, ebn0 }),
    nr,
    rf,
    dmin,
    throughput: question.throughput,
    ...(reads(question, 'decoding') && { decoding: question.decoding }),
    ...(reads(question, 'hardware') && hardwareKeysOf(question)),
  });
  return Object.fromEntries(entries.filter(([name, value]) => value !== null && !isVaried(name, vary)));
}

export function sweepReport(
  question: Question,
  settings: Settings,
  points: readonly SweepPoint[],
  isInterrupted = false,
): SweepReport {
  const { vary, measure, metric, level } = question;
  const extras = measures[measure].extras?.(question.isIdeal) ?? [];
  return {
    settings: fixedSettings(question, settings),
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

/** A gap has the same columns as a result. `stopped` comes last, so that the others keep their places. */
export function sweepRows({ points, settings, ...asked }: SweepReport): CsvRow[] {
  return points.map(({ result, note, stopped, parts, shannon, ...point }) =>
    flatten({
      ...point,
      result: result ?? { value: null, low: null, high: null },
      note,
      ...asked,
      settings,
      parts: parts === null ? { amplifiers: null, circuits: null } : parts,
      shannon,
      stopped,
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
      const [row] = sweepRows(sweepReport(question, point.settings, [point]));
      return { curve: names[i], ...row, rough: point.isRough, link };
    }),
  );
  return toCsv(requireRows(rows));
}
