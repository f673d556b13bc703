import { version } from '../../package.json';
import { measureOf } from '../runs/measures/measures';
import { sweepNotes } from '../runs/sweep/notes';
import { needsEbN0, reads, type Question } from '../runs/sweep/question';
import type { SweepPoint } from '../runs/sweep/sweepPoint';
import { uncodedCurves, type SweptCurve } from '../runs/sweep/sweptCurves';
import { plainName } from '../settings/describe';
import { hardwareKeysOf } from '../settings/hardwareKeys';
import { isSetting, resolve } from '../settings/settings';
import { isVaried, variedKey } from '../settings/sweepKeys';
import { flatten, requireRows, toCsv, type CsvRow } from './csv';
import { distinctNames } from './curvesCsv';
import type { SweepReport } from './reportTypes';
import { settingsReport } from './reports';

/** The settings that all the points with a design share. An order or a best rival may differ from value to value. */
function fixedSettings(question: Question, points: readonly SweepPoint[]): SweepReport['settings'] {
  const built = points.filter(({ rate }) => rate !== null);
  const [{ settings }, ...others] = built.length > 0 ? built : points;
  const isShared = (name: string): boolean =>
    !isSetting(name) || others.every((other) => other.settings[name] === settings[name]);
  const { vary } = question;
  const ebn0 = needsEbN0(question) ? String(question['sweep-ebn0']) : null;
  const { rf, dmin } = variedKey(vary) === 'nt' ? settings : resolve(settings);
  const { nr } = vary === 'antennas' ? settings : resolve(settings);
  const entries = Object.entries({
    ...settingsReport({ ...settings, ebn0 }),
    nr,
    rf,
    dmin,
    throughput: question.throughput,
    against: question.against,
    ...(reads(question, 'decoding') && { decoding: question.decoding }),
    ...(reads(question, 'hardware') && hardwareKeysOf(question)),
  });
  return Object.fromEntries(
    entries.filter(([name, value]) => value !== null && !isVaried(name, vary) && isShared(name)),
  );
}

export function sweepReport(
  question: Question,
  points: readonly SweepPoint[],
  isInterrupted = false,
): SweepReport {
  const { vary, measure, metric, level } = question;
  const extras = measureOf(question).extras?.(question.isIdeal) ?? [];
  const notes = sweepNotes(question, points);
  return {
    version,
    settings: fixedSettings(question, points),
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
    ...(notes.length > 0 && { notes }),
  };
}

/** A gap has the same columns as a result. */
export function sweepRows({ points, vary, measure, metric, level, settings }: SweepReport): CsvRow[] {
  return points.map(({ x, rate, power, result, parts, stopped = null, ...more }) =>
    flatten({
      x,
      rate,
      power,
      result: result ?? { value: null, low: null, high: null },
      parts: parts === null ? { amplifiers: null, circuits: null } : parts,
      ...more,
      stopped,
      vary,
      measure,
      metric,
      level,
      settings,
    }),
  );
}

/** The columns of `sweep --csv` between a name and a link. Each row has the settings of its own point. */
export function sweepCsv(question: Question, swept: readonly SweptCurve[], link: string): string {
  const curves = [...swept, ...uncodedCurves(swept)];
  const names = distinctNames(curves.map((curve) => ({ name: plainName(curve) })));
  const rows = curves.flatMap(({ points }, i) =>
    points.map((point) => {
      const [row] = sweepRows(sweepReport(question, [point]));
      return { curve: names[i], ...row, rough: point.isRough, link };
    }),
  );
  return toCsv(requireRows(rows));
}
