import { version } from '../../package.json';
import { settingsReport, type SettingsReport } from '../files/reports';
import type { BoundedPoint } from '../runs/point';
import { simulateCurve, withUnionBound } from '../runs/simulateCurve';
import { curveSpecOf } from '../settings/curve';
import { ebN0Points } from '../settings/ebN0';
import { designOf } from '../settings/feasibility';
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

/** What `simulate --json` prints. Rejects with a `Refusal`. */
export async function simulate(
  input: SettingsInput = {},
  options: RunOptions | null = {},
): Promise<SimulationReport> {
  const settings = settingsOf(input);
  const [design, curve] = [designOf(settings), curveSpecOf(settings)];
  const chosen = settings.ebn0 === null ? null : ebN0Points(settings.ebn0);
  return withWorkers(options, async (resultCache, signal, report) => {
    // Starting a thread and estimating the curve are no part of the simulation's time.
    await resultCache.estimate(curve, signal);
    const start = performance.now();
    const points = await simulateCurve(resultCache, curve, chosen, signal, report);
    const seconds = Math.round(performance.now() - start) / 1000;
    const reports = await withUnionBound(resultCache, curve, points, signal);
    return {
      version,
      settings: settingsReport(settings),
      rate: design.rate,
      power: design.power,
      seconds,
      points: reports,
    };
  });
}
