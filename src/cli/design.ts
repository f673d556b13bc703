import { flatten, toCsv } from '../files/csv';
import type { DesignReport } from '../files/reports';
import { design } from '../library/design';
import { settingsOf, type SettingsInput, ROW_KEYS } from '../library/settingsInput';
import { countOf, withCommas } from '../model/countOf';
import { antennasOf } from '../model/schemes/antennasUsed';
import { MOST_LISTED_SYMBOLS } from '../model/schemes/design';
import { schemeName } from '../settings/comparisons';
import { designOf } from '../settings/feasibility';
import { readArguments, SETTING_FLAGS, settingsGiven } from './arguments';
import { significant, textTable } from './textTable';

export function designCommand(args: string[]): string {
  const given = readArguments(args, { valued: [...SETTING_FLAGS, ...ROW_KEYS], switches: ['json', 'csv'] });
  const input = settingsGiven(given);
  const report = design(input);
  if (given.flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  if (!given.flags.has('csv')) return `${[summarise(input), ...details(report)].join('\n\n')}\n`;
  const { table, version: _, settings: used, ...figures } = report;
  const shared = flatten({ ...figures, settings: used });
  return toCsv((table ?? [{ bits: null, symbol: null }]).map((row) => ({ ...row, ...shared })));
}

export function summarise(input: SettingsInput): string {
  const settings = settingsOf(input);
  const design = designOf(settings);
  const { rate, targetRate, power, size, rfChains } = design;
  const target = rate === targetRate ? '' : ` (target ${significant(targetRate)})`;
  const hardware = `${countOf(antennasOf(design), 'antenna')}, ${countOf(rfChains, 'RF chain')}`;
  const carried = `${significant(rate)} ${rate === 1 ? 'bit' : 'bits'}${target} at power ${significant(power)}`;
  return `${schemeName(settings)}: ${carried}; ${countOf(size, 'symbol')}, ${hardware}`;
}

function details({ spectrum = {}, capacity = 0, optimum, provenBest, table }: DesignReport): string[] {
  const limit = withCommas.format(MOST_LISTED_SYMBOLS);
  const listing = table
    ? textTable([['bits', 'symbol'], ...table.map(({ bits, symbol }) => [bits, symbol])])
    : `The table is listed up to ${limit} symbols; lower --rf, --nt or --rate to see it.`;
  if (!optimum) return [listing];
  const classes = Object.entries(spectrum).map(([weight, count]) => [
    weight,
    String(count),
    significant(optimum.probability[Number(weight)]),
  ]);
  return [
    ...(provenBest === false
      ? ['The search for this mapping was cut short: it meets the rate, but is not proven best.']
      : []),
    `Optimum: ${significant(optimum.rate)} bits at power ${significant(optimum.power)}, beta ${significant(optimum.beta)}; greatest rate ${significant(capacity)} bits`,
    textTable([['weight', 'words', 'optimal probability'], ...classes]),
    listing,
  ];
}
