import type { SweepReport } from '../files/reportTypes';
import { sweepReport } from '../files/sweepReport';
import { needsEbN0, questionOf, type Question } from '../runs/sweep/question';
import { runSweep, type SweptDesign } from '../runs/sweep/runSweep';
import type { Display } from '../settings/display';
import { ebN0Points } from '../settings/ebN0';
import { keysOf, readKeys, type Pair } from '../settings/keyTable';
import { Refusal } from '../settings/refusal';
import { affects } from '../settings/relevance';
import { isSetting, settingTable, type Settings } from '../settings/settings';
import { SWEEP_KEYS, variedKey } from '../settings/sweepKeys';
import type { RunOptions } from './runOptions';
import {
  displayFrom,
  leavesOrderOpen,
  pairsOf,
  settingsFrom,
  type Numbers,
  type SettingsInput,
} from './settingsInput';
import { withWorkers } from './withWorkers';

export type SweepInput = SettingsInput &
  Partial<Pick<Display, Exclude<(typeof SWEEP_KEYS)[number], 'values'>>> & { values?: Numbers | null };

/** Where N_T varies, M and d_min are not checked against the fixed N_T. */
function settingsFor(pairs: readonly Pair[], vary: Question['vary']): Settings {
  const variesNt = variedKey(vary) === 'nt';
  const boundByNt = variesNt ? pairs.filter(([name]) => name === 'rf' || name === 'dmin') : [];
  const settings = settingsFrom(pairs.filter((pair) => !boundByNt.includes(pair)));
  const { values, problems } = readKeys(settingTable, boundByNt);
  if (problems.length > 0) throw new Refusal(`${problems[0].cause}.`);
  return variesNt ? { ...settings, rf: values.rf, dmin: values.dmin } : settings;
}

function readSweep(input: SweepInput): { design: SweptDesign; question: Question } {
  const pairs = pairsOf(input, [...keysOf(settingTable), ...SWEEP_KEYS]);
  const keys = displayFrom(pairs);
  const settings = settingsFor(pairs, keys.vary);
  const { ebn0 } = settings;
  if (keys.vary === 'ebn0') keys.values ??= ebn0;
  if (needsEbN0(keys)) {
    const ebN0s = ebn0 === null ? [] : ebN0Points(ebn0);
    if (ebN0s.length !== 1) {
      const given = ebN0s.length === 0 ? 'none is' : `${ebN0s.length} are`;
      throw new Refusal(
        `measure ${keys.measure} needs one ebn0, unless that is what varies; ${given} given.`,
        [{ ebn0: String(ebN0s.at(0) ?? 0) }],
      );
    }
    keys['sweep-ebn0'] = ebN0s[0];
  }
  const fitsOrder =
    keys.vary !== 'order' && leavesOrderOpen(keys.vary === 'rate' ? [...pairs, ['rate', '']] : pairs);
  return { design: { settings, fitsOrder }, question: questionOf(keys, settings) };
}

/** What `sweep --json` prints. Rejects with a `Refusal`; a value that cannot work is only a gap. */
export async function sweep(input: SweepInput = {}, options: RunOptions | null = {}): Promise<SweepReport> {
  const { design, question } = readSweep(input);
  const { settings } = design;
  const request = { question, designs: [design], budgets: [Infinity] };
  const { values } = question;
  const vary = variedKey(question.vary);
  // Only the settings of a design need a simulation for each value.
  const isOneSimulation = !isSetting(vary) || vary === 'ebn0' || !affects(vary, settings);
  return withWorkers(options, async (resultCache, signal, report) => {
    const underWay = isOneSimulation ? 1 : resultCache.pool.capacity / values.length;
    const reportDone = (done: number): void => report(done, Math.min(1, done + underWay));
    reportDone(0);
    const { curves } = await runSweep(resultCache, request, signal, (read) => reportDone(read().progress));
    return sweepReport(question, design, curves[0], resultCache.monitor.isInterrupted);
  });
}
