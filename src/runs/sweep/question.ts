import type { Display } from '../../settings/display';
import { ebN0Points } from '../../settings/ebN0';
import { Refusal } from '../../settings/refusal';
import { resolve, settingTable, type Settings } from '../../settings/settings';
import type { Variable } from '../../settings/sweepKeys';

/** What a sweep varies and what it measures, the same for each curve. */
export interface Question extends Pick<Display, 'vary' | 'measure' | 'metric' | 'level'> {
  values: readonly number[];
  /** Where an error rate or the information is measured, unless Eb/N0 is what varies. */
  ebN0Db: number;
}

export type QuestionKeys = Pick<Display, 'vary' | 'values' | 'measure' | 'metric' | 'level' | 'sweep-ebn0'>;

/** The values that a sweep takes where none are given. */
export function usualValues(
  { vary, measure }: Pick<Question, 'vary' | 'measure'>,
  settings: Settings,
): string {
  const { nt } = resolve(settings);
  const usual: Record<Variable, string> = {
    nt: '4:1:16',
    nr: '1:1:12',
    rf: `1:1:${Math.min(nt, 12)}`,
    dmin: '1:1:4',
    rate: `1:0.5:${Math.min(Math.max(2, nt - 1), 10)}`,
    power: '1:0.125:2.5',
    order: '2,4,8,16,32,64,128,256',
    streams: '1:1:4',
    frame: '10,20,50,100,200,500,1000',
    depth: '2,4,10,20,40',
    rice: '0:1:10',
    txcorr: '0:0.1:0.9',
    rxcorr: '0:0.1:0.9',
    csi: '0:0.01:0.15',
    ebn0: measure === 'information' ? '-24:2:10' : '-8:2:10',
  };
  return usual[vary];
}

/** Why a setting can never take one of these values, or null where it can take them all. */
export function problemOfValues(vary: Variable, values: readonly number[]): string | null {
  for (const value of values) {
    const reading = settingTable[vary].field.read(String(value));
    if ('problem' in reading) return `${vary} ${value} ${reading.problem}`;
  }
  return null;
}

/** Whether the measurement is at one Eb/N0, which must then be given. */
export function needsEbN0({ vary, measure }: Pick<Question, 'vary' | 'measure'>): boolean {
  return vary !== 'ebn0' && (measure === 'error' || measure === 'information');
}

/** Throws a `Refusal`. */
export function questionOf(keys: QuestionKeys, settings: Settings): Question {
  const { vary, measure, metric, level } = keys;
  if (vary === 'ebn0' && measure === 'needed')
    throw new Refusal('measure needed finds the Eb/N0, so ebn0 cannot vary; measure error or information.');
  const values = ebN0Points(keys.values ?? usualValues(keys, settings));
  const problem = problemOfValues(vary, values);
  if (problem) throw new Refusal(`among the values, ${problem}.`);
  return { vary, values, measure, metric, level, ebN0Db: keys['sweep-ebn0'] };
}

/** The settings at one value. An N_R or M that follows N_T keeps following it. */
export function settingsAt(settings: Settings, vary: Variable, value: number): Settings {
  if (vary === 'ebn0') return settings;
  return { ...settings, [vary]: value, ...(vary === 'rate' && { power: null }) };
}
