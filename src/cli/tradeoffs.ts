import { toCsv } from '../files/csv';
import type { TradeoffsReport } from '../files/reportTypes';
import { factsOf, tradeoffsRows } from '../files/tradeoffsReport';
import { REFUSED_KEYS, tradeoffs, TRADEOFFS_KEYS, type TradeoffsInput } from '../library/tradeoffs';
import { measures } from '../runs/measures/measures';
import { varianceText } from '../runs/measures/words';
import { describeNeed } from '../runs/tradeoffs/describeNeed';
import { needOf, DESIGN_KEYS } from '../runs/tradeoffs/need';
import { flatText, plain } from '../settings/describe';
import { defaultDisplay } from '../settings/display';
import { describeHardware } from '../settings/hardwareKeys';
import { defaultSettings } from '../settings/settings';
import { readArguments, readGivenLink, settingsGiven, type Arguments, SETTING_FLAGS } from './arguments';
import { withProgress } from './progress';
import { significant, textTable } from './textTable';

/** Flags that say nothing to a search, though they may seem to. */
const IDLE_FLAGS = [
  ...DESIGN_KEYS.filter((name) => !['nt', 'rate', 'power', 'symbols'].includes(name)),
  'ebn0',
];

export async function tradeoffsCommand(args: string[]): Promise<string> {
  const asked = [...TRADEOFFS_KEYS, ...Object.keys(REFUSED_KEYS)];
  const given = readArguments(args, {
    valued: [...SETTING_FLAGS, ...asked, 'workers'],
    switches: ['json', 'csv'],
  });
  const { flags } = given;
  const input = {
    ...settingsGiven(given),
    ...linkedNeed(given),
    ...Object.fromEntries([...flags].filter(([name]) => asked.includes(name))),
  };
  const report = await withProgress(given, (options) => tradeoffs(input, options));
  // An alphabet of the user's own competes, shaped or not.
  const ofOwn = input.symbols ? ['scheme', 'shaping'] : [];
  const idle = IDLE_FLAGS.filter((name) => flags.has(name) && !ofOwn.includes(name));
  if (idle.length > 0)
    console.error(
      `ssk-explorer: the search chooses ${idle.join(', ')} itself; --need-nt and --need-rf limit it.`,
    );
  for (const note of report.notes ?? []) console.error(`ssk-explorer: ${note}`);
  if (flags.has('json')) return `${JSON.stringify(report, null, 2)}\n`;
  return flags.has('csv') ? toCsv(tradeoffsRows(report)) : `${describe(report)}\n`;
}

function linkedNeed({ flags }: Arguments): TradeoffsInput {
  const link = flags.get('link');
  if (link === undefined) return {};
  const { display } = readGivenLink(link).scene;
  return {
    ...Object.fromEntries(TRADEOFFS_KEYS.map((name) => [name, display[name]])),
    ...(display['need-rate'] !== null &&
      !flags.has('rate') &&
      !flags.has('power') && { rate: display['need-rate'], power: null }),
  };
}

function describe({ settings, designs }: TradeoffsReport): string {
  const isCoded = settings['need-code'] === 'ideal';
  const rows = designs.map((design) => {
    const { rate, codeRate, antennas, rfChains, needed, joules, note } = design;
    const { name, peakToAverage } = factsOf(design);
    return [
      plain(name),
      ...[rate, ...(isCoded ? [codeRate] : []), antennas, rfChains, peakToAverage].map((value) =>
        value === null ? '-' : significant(value, 3),
      ),
      needed ? `${needed.value.toFixed(2)} ±${(needed.high - needed.value).toFixed(2)}` : '-',
      joules ? measures.joules.print(joules.value) : '-',
      note ?? '',
    ];
  });
  const need = needOf({ ...defaultSettings, ...settings }, { ...defaultDisplay, ...settings });
  return [
    `${flatText(describeNeed(need))}.`,
    textTable([
      [
        'design',
        'rate',
        ...(isCoded ? ['code rate'] : []),
        'antennas',
        'chains',
        'peak/mean',
        'Eb/N0',
        'per bit',
        '',
      ],
      ...rows,
    ]),
    `Eb/N0 in dB, ${flatText(varianceText(need.shared.noise))}; ± is half the 95% interval. ${describeHardware(settings)}.`,
  ].join('\n\n');
}
