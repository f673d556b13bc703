import type { TradeoffsReport } from '../files/reportTypes';
import { tradeoffsReport } from '../files/tradeoffsReport';
import { WorkContext } from '../runs/workContext';
import { needOf } from '../runs/tradeoffs/need';
import { runTradeoffs } from '../runs/tradeoffs/runTradeoffs';
import { costOf } from '../runs/tradeoffs/supplyCost';
import { whyUnmet, winnersOf } from '../runs/tradeoffs/winners';
import type { Display } from '../settings/display';
import { HARDWARE_KEYS } from '../settings/hardwareKeys';
import { keysOf } from '../settings/keyTable';
import { Refusal, type Fix } from '../settings/refusal';
import { settingTable, type Settings } from '../settings/settings';
import type { RunOptions } from './runOptions';
import { displayFrom, pairsOf, settingsFrom, type SettingsInput } from './settingsInput';
import { withWorkers } from './withWorkers';

export const TRADEOFFS_KEYS = [
  'need-metric',
  'need-level',
  'need-nt',
  'need-rf',
  'need-cost',
  'need-code',
  'need-surplus',
  'decoding',
  ...HARDWARE_KEYS,
] as const;

export type TradeoffsInput = SettingsInput & Partial<Pick<Display, (typeof TRADEOFFS_KEYS)[number]>>;

/** Keys of `sweep` that would seem to work here. */
export const REFUSED_KEYS: Record<string, string | undefined> = {
  metric: 'give need-metric',
  level: 'give need-level',
  throughput: 'give need-code ideal, which makes the rate the throughput',
};

function readTradeoffs(input: TradeoffsInput): { settings: Settings; keys: Display; notes: string[] } {
  const pairs = pairsOf(input, [...keysOf(settingTable), ...TRADEOFFS_KEYS, ...Object.keys(REFUSED_KEYS)]);
  const [refused] = pairs.find(([name]) => REFUSED_KEYS[name]) ?? [];
  if (refused) throw new Refusal(`tradeoffs takes no ${refused}: ${REFUSED_KEYS[refused]}.`);
  const settings = settingsFrom(pairs);
  const isGiven = (key: string): boolean => pairs.some(([name]) => name === key);
  const keys = displayFrom(pairs);
  const { rate } = needOf(settings, keys);
  const notes = [
    settings.fec !== 'none' &&
      `fec ${settings.fec} is set aside: tradeoffs compares designs uncoded, or with need-code ideal.`,
    (keys.traffic ?? rate) !== rate &&
      `traffic ${keys.traffic} is set aside: in tradeoffs the rate is the traffic.`,
    keys.decoding === 'bit' &&
      keys['need-code'] === 'none' &&
      'decoding plays no part without need-code ideal.',
    isGiven('energy') &&
      settings.energy !== 'frame' &&
      `energy ${settings.energy} is set aside: tradeoffs always charges borrowed bits, as energy frame does.`,
  ];
  return { settings, keys, notes: notes.filter((note) => note !== false) };
}

function asText(change: Fix): string {
  return Object.entries(change)
    .map((pair) => pair.join(' '))
    .join();
}

/** What `tradeoffs --json` prints. Rejects with a `Refusal`, also where no design carries the rate. */
export async function tradeoffs(
  input: TradeoffsInput = {},
  options: RunOptions | null = {},
): Promise<TradeoffsReport> {
  const { settings, keys, notes } = readTradeoffs(input);
  const need = needOf(settings, keys);
  return withWorkers(options, async (resultCache, signal, report) => {
    report(0);
    const request = { need, keys, mapped: null };
    const { searchState, advice } = await runTradeoffs(
      new WorkContext(resultCache, signal),
      request,
      (read) => report(read().progress),
    );
    const winners = winnersOf(searchState, costOf(need, keys), advice);
    const unmet = resultCache.monitor.isInterrupted ? null : whyUnmet(searchState, advice.any);
    if (unmet && advice.any) throw new Refusal(`${unmet.reason}.`, unmet.changes);
    if (unmet) notes.push(`${unmet.reason}. Try ${unmet.changes.map(asText).join(', or ')}.`);
    if (resultCache.monitor.isInterrupted)
      notes.push('the run was interrupted, so a better design may have been missed.');
    return { ...tradeoffsReport(need, keys, winners), ...(notes.length > 0 && { notes }) };
  });
}
