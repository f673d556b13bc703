import { version } from '../../package.json';
import type { FigureReport, SweepReport } from '../files/reportTypes';
import { sweepCsv, sweepReport } from '../files/sweepReport';
import { measures } from '../runs/measures/measures';
import { needsEbN0, questionOf, type Question } from '../runs/sweep/question';
import { runSweep, type SweepRequest, type SweepResult, type SweptDesign } from '../runs/sweep/runSweep';
import { curveOf, sweptEntries, uncodedCurves } from '../runs/sweep/sweptCurves';
import { plainName } from '../settings/describe';
import { defaultDisplay, type Display } from '../settings/display';
import { ebN0Points } from '../settings/ebN0';
import { keysOf, readKeys, type Pair } from '../settings/keyTable';
import { writeLink } from '../settings/permalink';
import { Refusal } from '../settings/refusal';
import { affects } from '../settings/relevance';
import { isSetting, settingTable, type Settings } from '../settings/settings';
import { SWEEP_KEYS, variedKey } from '../settings/sweepKeys';
import { FIGURE_KEYS, splitOffAll, splitOffFigure, type FigureInput } from './figureInput';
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

function readSweep(
  input: SweepInput,
  shown = defaultDisplay,
): { design: SweptDesign; keys: Display; question: Question } {
  const pairs = pairsOf(input, [...keysOf(settingTable), ...SWEEP_KEYS]);
  const keys = { ...displayFrom(pairs), compare: shown.compare, rivals: shown.rivals, hide: shown.hide };
  if (keys.against && !measures[keys.measure].gap)
    throw new Refusal(`measure ${keys.measure} takes no against; measure needed or joules.`);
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
  return { design: { settings, fitsOrder }, keys, question: questionOf(keys, settings) };
}

function run(
  request: Omit<SweepRequest, 'budgets'>,
  options: RunOptions | null,
): Promise<SweepResult & { isInterrupted: boolean }> {
  const { question, designs } = request;
  const vary = variedKey(question.vary);
  // Only the settings of a design need a simulation for each value.
  const isOneSimulation = !isSetting(vary) || vary === 'ebn0' || !affects(vary, designs[0].settings);
  return withWorkers(options, async (resultCache, signal, report) => {
    const underWay = isOneSimulation
      ? 1
      : resultCache.pool.capacity / question.values.length / designs.length;
    const reportDone = (done: number): void => report(done, Math.min(1, done + underWay));
    reportDone(0);
    const result = await runSweep(resultCache, { ...request, budgets: [Infinity] }, signal, (read) =>
      reportDone(read().progress),
    );
    return { ...result, isInterrupted: resultCache.monitor.isInterrupted };
  });
}

/** Every curve of the sweep, as a report and as the page's CSV. Rejects with a `Refusal`. */
export async function sweepAll(
  input: SweepInput & FigureInput,
  options: RunOptions | null,
): Promise<{ report: FigureReport<SweepReport>; csv: () => string }> {
  const { figure, rest } = splitOffFigure(input, FIGURE_KEYS);
  const { design, keys, question } = readSweep(rest, figure.display);
  const scene = { ...figure, settings: design.settings, display: { ...keys, view: 'sweep' } } as const;
  const entries = sweptEntries(scene).filter(({ isOff }) => !isOff);
  if (entries.length === 0) throw new Refusal('compare and hide leave no curve.');
  const designs = entries.map((entry) => ({
    ...entry.design,
    fitsOrder: entry.pin === null && design.fitsOrder,
  }));
  const result = await run({ question, designs, uncodedBudget: Infinity }, options);
  const swept = entries.map((entry, i) => curveOf(entry, result.curves[i], result.uncoded[i]));
  const curves = [...swept, ...uncodedCurves(swept)].map((curve) => ({
    name: plainName(curve),
    ...sweepReport(question, curve.points, result.isInterrupted),
  }));
  return { report: { version, curves }, csv: () => sweepCsv(question, swept, writeLink(scene)) };
}

/** What `sweep --json` prints. Rejects with a `Refusal`; a value that cannot work is only a gap. */
export function sweep(
  input: SweepInput & FigureInput & { all: true },
  options?: RunOptions | null,
): Promise<FigureReport<SweepReport>>;
export function sweep(
  input: SweepInput & FigureInput,
  options: RunOptions & { all: true },
): Promise<FigureReport<SweepReport>>;
export function sweep(input?: SweepInput, options?: RunOptions | null): Promise<SweepReport>;
export async function sweep(
  given: SweepInput & FigureInput = {},
  options: RunOptions | null = {},
): Promise<SweepReport | FigureReport<SweepReport>> {
  const { isAll, input } = splitOffAll(given, options);
  if (isAll) return (await sweepAll(input, options)).report;
  const { design, question } = readSweep(input);
  const { curves, isInterrupted } = await run({ question, designs: [design] }, options);
  return sweepReport(question, curves[0], isInterrupted);
}
