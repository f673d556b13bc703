import { flatten, toCsv } from '../files/csv';
import { designReport, type DesignReport } from '../files/reports';
import { countOf, withCommas } from '../model/countOf';
import { MOST_LISTED_SYMBOLS, type Design } from '../model/schemes/design';
import { schemeName } from '../settings/comparisons';
import { designOf } from '../settings/feasibility';
import type { Settings } from '../settings/settings';
import { readArguments, SETTING_FLAGS, settingsFrom } from './arguments';
import { significant, textTable } from './textTable';

export function designCommand(args: string[]): string {
  const given = readArguments(args, { valued: SETTING_FLAGS, switches: ['json', 'csv'] });
  const settings = settingsFrom(given);
  const design = designOf(settings);
  const report = designReport(settings, design);
  if (given.flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  if (!given.flags.has('csv')) return `${[summarise(settings, design), ...details(report)].join('\n\n')}\n`;
  const { table, settings: used, ...figures } = report;
  const shared = flatten({ ...figures, settings: used });
  return toCsv((table ?? [{ bits: null, symbol: null }]).map((row) => ({ ...row, ...shared })));
}

export function summarise(settings: Settings, design: Design): string {
  const target = design.rate === design.targetRate ? '' : ` (target ${significant(design.targetRate)})`;
  const hardware = `${countOf(design.txAntennas, 'antenna')}, ${countOf(design.rfChains, 'RF chain')}`;
  const carried = `${significant(design.rate)} bits${target} at power ${significant(design.power)}`;
  return `${schemeName(settings)}: ${carried}; ${countOf(design.size, 'symbol')}, ${hardware}`;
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
    `Optimum: ${significant(optimum.rate)} bits at power ${significant(optimum.power)}, beta ${significant(optimum.beta)}; capacity ${significant(capacity)} bits`,
    textTable([['weight', 'words', 'optimal probability'], ...classes]),
    listing,
  ];
}
