import { toCsv } from '../files/csv';
import type { SweepReport } from '../files/reportTypes';
import { sweepRows } from '../files/sweepReport';
import { FIGURE_KEYS } from '../library/figureInput';
import { sweep, sweepAll, type SweepInput } from '../library/sweep';
import { measures, measureOf } from '../runs/measures/measures';
import { isIdeal, contextOf } from '../runs/sweep/question';
import { flatText } from '../settings/describe';
import { defaultDisplay, displayTable } from '../settings/display';
import { onAxis } from '../settings/metricNames';
import { defaultSettings } from '../settings/settings';
import { SWEEP_KEYS } from '../settings/sweepKeys';
import {
  readArguments,
  readGivenLink,
  SETTING_FLAGS,
  settingsGiven,
  type Arguments,
  readFlag,
} from './arguments';
import { figureGiven, printFigure } from './figure';
import { withProgress } from './progress';
import { significant, textTable } from './textTable';

export async function sweepCommand(args: string[]): Promise<string> {
  const given = readArguments(args, {
    valued: [...SETTING_FLAGS, ...SWEEP_KEYS, ...FIGURE_KEYS, 'pin', 'workers'],
    switches: ['json', 'csv', 'all'],
  });
  const input = { ...settingsGiven(given), ...linkedSweep(given), ...flaggedSweep(given) };
  const figure = figureGiven(given, FIGURE_KEYS);
  if (figure)
    return printFigure(
      given,
      await withProgress(given, (options) => sweepAll({ ...input, ...figure }, options)),
      describe,
    );
  const report = await withProgress(given, (options) => sweep(input, options));
  if (given.flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  return given.flags.has('csv') ? toCsv(sweepRows(report)) : `${describe(report)}\n`;
}

function flaggedSweep({ flags }: Arguments): SweepInput {
  return Object.fromEntries([...flags].filter(([name]) => [...SWEEP_KEYS, 'ebn0'].includes(name)));
}

/** A link's `ebn0` is Explore's range, and its `values` are for its own `vary`. */
function linkedSweep({ flags }: Arguments): SweepInput {
  const link = flags.get('link');
  if (link === undefined) return {};
  const { display } = readGivenLink(link).scene;

  const vary = flags.get('vary')?.toLowerCase() ?? display.vary;
  const values = vary === display.vary ? display.values : null;
  const ebn0 = vary === 'ebn0' ? null : display['sweep-ebn0'];
  // The page keeps an `against` that its measure has no use for.
  const measure = readFlag({ flags }, 'measure', displayTable.measure.field, display.measure);
  const against = measures[measure].gap ? display.against : null;
  return { ...Object.fromEntries(SWEEP_KEYS.map((name) => [name, display[name]])), values, against, ebn0 };
}

function describe({ settings, vary, measure, metric, level, points, notes = [] }: SweepReport): string {
  const keys = {
    ...defaultDisplay,
    ...settings,
    vary,
    measure,
    metric,
    level,
    'sweep-ebn0': Number(settings.ebn0 ?? 0),
  };
  const { name, better, print, explain, reciprocalUnit } = measureOf(keys);
  const context = { ...keys, ...contextOf(keys, { ...defaultSettings, ...settings }) };
  const hasLimit = points.some(({ shannon }) => typeof shannon === 'number');
  function cells({ result, shannon }: SweepReport['points'][number]): string[] {
    const limit = hasLimit ? [typeof shannon === 'number' ? print(shannon) : '-'] : [];
    const reciprocal = reciprocalUnit ? [result?.value ? significant(1 / result.value, 3) : '-'] : [];
    if (!result) return ['-', '-', ...reciprocal, ...limit];
    const { value, low, high } = result;
    // A narrow interval gets the digits that tell its ends apart.
    const more = [0, 1, 2, 3].find((digits) => print(low, digits) !== print(high, digits)) ?? 4;
    return [
      value === null ? '-' : print(value, more),
      `${print(low, more)} to ${print(high, more)}`,
      ...reciprocal,
      ...limit,
    ];
  }
  // An exact measure is one of the design's own columns.
  const headings = better
    ? [
        onAxis(flatText(name), context),
        '95% interval',
        ...(reciprocalUnit ? [reciprocalUnit] : []),
        ...(hasLimit ? ['Shannon'] : []),
      ]
    : [];
  const rows = points.map((point) => [
    String(point.x),
    ...[point.rate, point.power].map((value) => (value === null ? '-' : significant(value))),
    ...(better ? cells(point) : []),
    (point.result && point.stopped) ?? point.note ?? '',
  ]);
  const measured = { ...defaultSettings, ...settings };
  const coding =
    measured.fec === 'conv' &&
    !isIdeal(keys) &&
    'The bits are coded by the rate-1/2 convolutional code (171, 133), and the rate counts information bits.';
  const sentences = [coding, ...explain(context, measured.noise, [measured]), ...notes].filter(Boolean);
  return `${textTable([[vary, 'rate', 'power', ...headings, ''], ...rows])}\n\n${onAxis(flatText(sentences.join(' ')), context)}`;
}
