import { version } from '../../package.json';
import { errorPlotCsv, type SimulatedCurve } from '../files/errorPlotCsv';
import { settingsReport, type SettingsReport } from '../files/reports';
import type { FigureReport } from '../files/reportTypes';
import type { PlotDepth } from '../runs/autoRange';
import { figureCurves, isDrawn } from '../runs/figureCurves';
import { errorGoal } from '../runs/goal';
import type { BoundedPoint } from '../runs/point';
import type { ResultCache } from '../runs/resultCache';
import { simulateCurve, withUnionBound } from '../runs/simulateCurve';
import { runRivals } from '../runs/tradeoffs/runRivals';
import { WorkContext } from '../runs/workContext';
import { curveSpecOf } from '../settings/curve';
import { plainName } from '../settings/describe';
import { floorBelowLevel } from '../settings/display';
import { ebN0Points } from '../settings/ebN0';
import { designOf } from '../settings/feasibility';
import { writeLink } from '../settings/permalink';
import type { Settings } from '../settings/settings';
import { searchedSchemes } from '../settings/shownSchemes';
import { ERROR_PLOT_KEYS, FIGURE_KEYS, splitOffAll, splitOffFigure, type FigureInput } from './figureInput';
import type { RunOptions } from './runOptions';
import { settingsOf, type SettingsInput } from './settingsInput';
import { withWorkers } from './withWorkers';

export interface SimulationReport {
  version: string;
  settings: SettingsReport;
  rate: number;
  power: number;
  /** Wall time, for the simulation alone. */
  seconds: number;
  points: BoundedPoint[];
}

async function simulateOne(
  resultCache: ResultCache,
  settings: Settings,
  signal: AbortSignal,
  report: (share: number) => void,
  depth?: PlotDepth,
): Promise<SimulationReport> {
  const { ebn0 } = settings;
  const [{ rate, power }, curve] = [designOf(settings), curveSpecOf(settings)];
  // Starting a thread and estimating the curve are no part of the simulation's time.
  await resultCache.estimate(curve, signal);
  const start = performance.now();
  const found = await simulateCurve(
    resultCache,
    curve,
    ebn0 === null ? null : ebN0Points(ebn0),
    signal,
    report,
    depth,
  );
  const seconds = Math.round(performance.now() - start) / 1000;
  const points = await withUnionBound(resultCache, curve, found, signal);
  return { version, settings: settingsReport(settings), rate, power, seconds, points };
}

/** Every curve of the error plot, as a report and as the page's CSV. Rejects with a `Refusal`. */
export async function simulateAll(
  input: SettingsInput & FigureInput,
  options: RunOptions | null,
): Promise<{ report: FigureReport<SimulationReport>; csv: () => string }> {
  const { figure, rest } = splitOffFigure(input, [...FIGURE_KEYS, ...ERROR_PLOT_KEYS]);
  const scene = { ...figure, settings: settingsOf(rest) };
  const { settings, display, pins } = scene;
  const { compare, hide, metric, level, bounds } = display;
  // The design itself must work, though another curve may be left out.
  curveSpecOf(settings);
  return withWorkers(options, async (resultCache, signal, progress) => {
    const shown = compare.filter((scheme) => !hide.includes(scheme));
    const wanted = searchedSchemes(settings, shown, display.rivals);
    const context = new WorkContext(resultCache, signal);
    const rivals =
      display.rivals !== 'paper'
        ? await runRivals(context, settings, wanted, errorGoal(metric, level))
        : null;
    const { curves: listed, leftOut } = figureCurves(settings, shown, pins, rivals);
    const drawn = listed.filter((curve) => isDrawn(curve, hide));
    const depth = { metric, floor: floorBelowLevel(display) };
    const curves: FigureReport<SimulationReport>['curves'] = [];
    const simulated: SimulatedCurve[] = [];
    for (const [at, curve] of drawn.entries()) {
      const share = (own: number): void => progress((at + own) / drawn.length, (at + 1) / drawn.length);
      const report = await simulateOne(
        resultCache,
        { ...curve.settings, ebn0: settings.ebn0 },
        signal,
        share,
        depth,
      );
      const formulas: SimulatedCurve['formulas'] = {};
      for (const name of bounds)
        formulas[name] = (await resultCache.formula(curve.curve, name, signal)) ?? undefined;
      curves.push({ name: plainName(curve), ...report });
      simulated.push({ ...curve, points: report.points, formulas });
    }
    const notes = leftOut.map((each) => `${plainName(each)} is left out: ${each.refusal.reason}.`);
    return {
      report: { version, curves, ...(notes.length > 0 && { notes }) },
      csv: () => errorPlotCsv(simulated, scene, writeLink(scene)),
    };
  });
}

/** What `simulate --json` prints. Rejects with a `Refusal`. */
export function simulate(
  input: SettingsInput & FigureInput & { all: true },
  options?: RunOptions | null,
): Promise<FigureReport<SimulationReport>>;
export function simulate(
  input: SettingsInput & FigureInput,
  options: RunOptions & { all: true },
): Promise<FigureReport<SimulationReport>>;
export function simulate(input?: SettingsInput, options?: RunOptions | null): Promise<SimulationReport>;
export async function simulate(
  given: SettingsInput & FigureInput = {},
  options: RunOptions | null = {},
): Promise<SimulationReport | FigureReport<SimulationReport>> {
  const { isAll, input } = splitOffAll(given, options);
  if (isAll) return (await simulateAll(input, options)).report;
  const settings = settingsOf(input);
  return withWorkers(options, (resultCache, signal, report) =>
    simulateOne(resultCache, settings, signal, report),
  );
}
