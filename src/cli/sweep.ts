import { toCsv } from '../files/csv';
import { sweepRows, type SweepReport } from '../files/sweepReport';
import { sweep, SWEEP_KEYS, type SweepInput } from '../library/sweep';
import type { Estimate } from '../model/statistics/estimate';
import { readArguments, readGivenLink, SETTING_FLAGS, settingsGiven, type Arguments } from './arguments';
import { withProgress } from './progress';
import { significant, textTable } from './textTable';

export async function sweepCommand(args: string[]): Promise<string> {
  const given = readArguments(args, {
    valued: [...SETTING_FLAGS, ...SWEEP_KEYS, 'workers'],
    switches: ['json', 'csv'],
  });
  const input = { ...settingsGiven(given), ...linkedSweep(given), ...flaggedSweep(given) };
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
  const { measure, metric, level } = display;
  const vary = flags.get('vary')?.toLowerCase() ?? display.vary;
  const values = vary === display.vary ? display.values : null;
  const ebn0 = vary === 'ebn0' ? null : display['sweep-ebn0'];
  return { vary: display.vary, values, measure, metric, level, ebn0 };
}

function describe({ settings, vary, measure, metric, level, points }: SweepReport): string {
  const errorRate = metric === 'ferArq' ? 'FER with ARQ' : metric.toUpperCase();
  const [heading, write] = (
    {
      needed: [`Eb/N0 for ${errorRate} ${level}`, (value: number, more = 0) => value.toFixed(2 + more)],
      error: [errorRate, (value: number, more = 0) => value.toExponential(2 + more)],
      information: ['information', (value: number, more = 0) => value.toFixed(3 + more)],
      power: [null, (value: number) => significant(value)],
    } as const
  )[measure];
  const cells = (result: Estimate | null): string[] => {
    if (!result) return ['-', '-'];
    const { value, low, high } = result;
    // A narrow interval gets the digits that tell its ends apart.
    const more = [0, 1, 2, 3].find((digits) => write(low, digits) !== write(high, digits)) ?? 4;
    return [value === null ? '-' : write(value, more), `${write(low, more)} to ${write(high, more)}`];
  };
  const rows = points.map(({ x, rate, power, result, note, stopped }) => [
    String(x),
    ...[rate, power].map((value) => (value === null ? '-' : significant(value))),
    ...(heading ? cells(result) : []),
    (result && stopped) ?? note ?? '',
  ]);
  const table = textTable([
    [vary, 'rate', 'power', ...(heading ? [heading, '95% interval'] : []), ''],
    ...rows,
  ]);
  if (!heading) return table;
  const at = settings.ebn0 === undefined ? 'Eb/N0 in dB' : `At an Eb/N0 of ${settings.ebn0} dB`;
  const unit = measure === 'information' ? ' Mutual information in bits per symbol.' : '';
  return `${table}\n\n${at}, with noise variance ${settings.noise === 'paper' ? 'N0/2' : 'N0'}.${unit}`;
}
