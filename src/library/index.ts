export type { DesignReport, SettingsReport } from '../files/reports';
export type { BoundedPoint } from '../runs/simulateCurve';
export { Refusal, type Fix } from '../settings/refusal';
export { design } from './design';
export { readCurves, type CurveOptions, type CurvesReport } from './readCurves';
export type { RunOptions } from './runOptions';
export type { SettingsInput } from './settingsInput';
export { simulate, type SimulationReport } from './simulate';
