import { version } from '../../package.json';
import { schemes } from '../model/schemes/schemes';
import { bitsSent } from '../model/supply/joules';
import { loadOfDesign } from '../model/supply/load';
import { isRough, codeRateOf } from '../runs/tradeoffs/candidate';
import { CHOSEN_BY_SEARCH, type Need } from '../runs/tradeoffs/need';
import { joulesCost, hardwareFor } from '../runs/tradeoffs/supplyCost';
import { type Winner, tieNote } from '../runs/tradeoffs/winners';
import { designName, recipeOf } from '../settings/comparisons';
import { plain } from '../settings/describe';
import { designOf } from '../settings/feasibility';
import { withPrefix } from '../settings/format';
import { type HardwareKeys, hardwareOf } from '../settings/hardwareKeys';
import type { NeedKeys } from '../settings/needKeys';
import { defaultSettings, isSetting } from '../settings/settings';
import { flatten, type CsvRow } from './csv';
import type { BestDesign, TradeoffsReport } from './reportTypes';
import { settingsReport } from './reports';
import { escapeTex } from './tex/escapeTex';
import { latexTable } from './tex/latexTable';
import { typeset } from './tex/typeset';

type Keys = NeedKeys & HardwareKeys;

const ESTIMATED = 'estimated, not simulated';

function bestDesign(winner: Winner, need: Need, keys: Keys): BestDesign {
  const { scheme, best, note } = winner;
  const { goal } = need;
  if (!best)
    return {
      scheme,
      settings: null,
      rate: null,
      codeRate: null,
      bitsPerPeriod: null,
      antennas: null,
      rfChains: null,
      needed: null,
      joules: null,
      isRough: false,
      note,
    };
  const { settings, rate, antennas, load, simulated, likelyDb, leastDb } = best;
  const needed = simulated?.reading ?? { value: likelyDb, low: leastDb, high: 2 * likelyDb - leastDb };
  const [value, low, high] = [needed.value, needed.low, needed.high].map((ebN0Db) =>
    joulesCost(need, keys)(best, ebN0Db),
  );
  return {
    scheme,
    settings: {
      ...settingsReport(settings),
      traffic: need.rate,
      ...(goal.kind === 'idealCode' && { throughput: goal.throughput, decoding: goal.decoding }),
    },
    rate,
    codeRate: goal.kind === 'idealCode' ? codeRateOf(best) : null,
    bitsPerPeriod: bitsSent(best, hardwareOf(hardwareFor(need, keys))),
    antennas,
    rfChains: load.rfChains,
    needed,
    joules: { value, low, high },
    isRough: isRough(best),
    note: [tieNote(winner), note, !simulated && ESTIMATED].filter(Boolean).join('; ') || null,
  };
}

export function tradeoffsReport(need: Need, keys: Keys, winners: readonly Winner[]): TradeoffsReport {
  const shared = Object.entries(settingsReport(need.shared)).filter(
    ([name]) => name === 'fec' || !CHOSEN_BY_SEARCH.some((chosen) => chosen === name),
  );
  return {
    version,
    settings: {
      rate: need.rate,
      ...Object.fromEntries(shared),
      'need-metric': keys['need-metric'],
      'need-level': keys['need-level'],
      'need-nt': need.mostAntennas,
      'need-rf': need.mostChains,
      'need-cost': keys['need-cost'],
      'need-code': keys['need-code'],
      'need-surplus': keys['need-surplus'],
      ...(need.goal.kind === 'idealCode' && { decoding: need.goal.decoding }),
      ...hardwareFor(need, keys),
    },
    designs: winners.map((winner) => bestDesign(winner, need, keys)),
  };
}

/** A design's full name and peak-to-average power, which its settings give. */
export function factsOf({ scheme, settings }: BestDesign): {
  name: string;
  power: number | null;
  peakToAverage: number | null;
} {
  if (!settings) return { name: schemes[scheme].name, power: null, peakToAverage: null };
  const whole = { ...defaultSettings, ...settings };
  const design = designOf(whole);
  return {
    name: [designName(whole), recipeOf(whole)].filter(Boolean).join(', '),
    power: design.power,
    peakToAverage: loadOfDesign(design).peakToAverage,
  };
}

const NO_READING = { value: null, low: null, high: null };

/** One row for each scheme, with the need and the hardware last. */
export function tradeoffsRows({ settings: asked, designs }: TradeoffsReport): CsvRow[] {
  const question = Object.entries(asked).filter(([name]) => !isSetting(name));
  return designs.map((design) => {
    const { scheme, settings, needed, joules, isRough: rough, note, ...sizes } = design;
    const { name, ...facts } = factsOf(design);
    return flatten({
      scheme,
      design: plain(name),
      ...sizes,
      ...facts,
      needed: needed ?? NO_READING,
      joules: joules ?? NO_READING,
      rough,
      note,
      settings: settings ?? {},
      'need-rate': asked.rate,
      ...Object.fromEntries(question),
    });
  });
}

/** Each scheme's best, in one column of a paper. `caption` is markup. */
export function tradeoffsTex(
  { settings, designs }: TradeoffsReport,
  caption: string,
  comments: readonly string[],
): string {
  const hasJoules = settings['need-cost'] === 'joules';
  const isCoded = settings['need-code'] === 'ideal';
  const number = (value: number | null | undefined, decimals: number): string =>
    typeof value === 'number' ? `$${value.toFixed(decimals)}$` : '--';
  const columns = [
    { head: 'Design', share: hasJoules ? 0.28 : 0.42 },
    ...Object.entries({
      Bits: 0.11,
      $N_T$: 0.08,
      Chains: 0.12,
      PAPR: 0.12,
      '$E_b/N_0$': 0.15,
      ...(hasJoules && { 'Per bit': 0.14 }),
    }).map(([head, share]) => ({ head, share, align: 'right' as const })),
  ];
  const rows = designs.map((design) => {
    const { rate, antennas, rfChains, needed, joules, isRough: isAbout } = design;
    const { name, peakToAverage } = factsOf(design);
    const coding = isCoded && design.codeRate !== null ? `, code rate ${design.codeRate.toFixed(2)}` : '';
    const energy = hasJoules
      ? [joules ? escapeTex((isAbout ? '≈ ' : '') + withPrefix(joules.value, 'J')) : '--']
      : [];
    return [
      typeset(name + coding),
      number(rate, 2),
      number(antennas, 0),
      number(rfChains, 0),
      number(peakToAverage, 2),
      needed && isAbout ? `$\\approx ${needed.value.toFixed(1)}$` : number(needed?.value, 2),
      ...energy,
    ];
  });
  // A figure that is only estimated has its mark, and needs no note of its own.
  const noted = designs.filter(({ note }) => note && note !== ESTIMATED);
  const notes = new Set([
    ...noted.map(({ scheme, note }) => `${schemes[scheme].name}: ${note}.`),
    ...(designs.some(({ isRough }) => isRough) ? ['≈ marks an estimate or a rough figure.'] : []),
  ]);
  return latexTable(columns, [...rows, [typeset([caption, ...notes].join(' '))]], comments);
}
