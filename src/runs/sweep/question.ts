import { displayTable, type Display } from '../../settings/display';
import { ebN0Points } from '../../settings/ebN0';
import type { Field } from '../../settings/field';
import type { Key } from '../../settings/keyTable';
import { achievedRateOf } from '../../settings/rates';
import { Refusal } from '../../settings/refusal';
import { isSetting, resolve, settingTable, type Settings } from '../../settings/settings';
import { SWEEP_KEYS, variedKey, type Variable } from '../../settings/sweepKeys';
import { errorGoal } from '../goal';
import type { MeasureInputs, Context, Input } from '../measures/measure';
import { measures } from '../measures/measures';

/** The keys of a link that say what a sweep asks. */
const QUESTION_KEYS = [...SWEEP_KEYS, 'sweep-ebn0', 'rivals'] as const;

export type QuestionKeys = Pick<Display, (typeof QUESTION_KEYS)[number]>;

/** What a sweep asks of each curve. */
export interface Question extends Omit<QuestionKeys, 'values'>, Context {
  values: readonly number[];
  /** With `against`: the settings to which that scheme is matched, for the pins too. */
  reference: Settings | null;
}

export function keyOfVariable(
  vary: Variable,
): Pick<Key<unknown>, 'label'> & { field: Pick<Field<unknown>, 'read'> } {
  const name = variedKey(vary);
  return isSetting(name) ? settingTable[name] : displayTable[name];
}

/** A throughput counts only for the measures that take one. */
export function isIdeal({
  vary,
  measure,
  throughput,
}: Pick<QuestionKeys, 'vary' | 'measure' | 'throughput'>): boolean {
  return (vary === 'throughput' || throughput !== null) && (measure === 'needed' || measure === 'joules');
}

export function reads(keys: Pick<QuestionKeys, 'vary' | 'measure' | 'throughput'>, input: Input): boolean {
  return measures[keys.measure].reads(isIdeal(keys)).includes(input);
}

/** Whether the answer is at one Eb/N0, which must then be given. */
export function needsEbN0(keys: Pick<QuestionKeys, 'vary' | 'measure' | 'throughput'>): boolean {
  return keys.vary !== 'ebn0' && reads(keys, 'sweep-ebn0');
}

/** The values that a sweep takes where none are given. */
export function usualValues(
  { vary, measure }: Pick<Question, 'vary' | 'measure'>,
  settings: Settings,
): string {
  const { nt } = resolve(settings);
  const bits = wholeRateOf(settings);
  // The paper's noise moves every curve about two steps to the left.
  const shift = settings.noise === 'paper' ? -4 : 0;
  const usual: Record<Variable, string> = {
    nt: '4:1:16',
    nr: '1:1:12',
    antennas: '4:1:16',
    rf: `1:1:${Math.min(nt, 12)}`,
    dmin: '1:1:4',
    rate: `1:0.5:${Math.min(Math.max(2, nt - 1), 10)}`,
    power: '1:0.125:2.5',
    order: '2,4,8,16,32,64,128,256',
    streams: '1:1:4',
    frame: '10,20,50,100,200,500,1000',
    depth: '2,4,10,20,40',
    rice: '0:1:10',
    angle: '0:2:30',
    txcorr: '0:0.1:0.9',
    spacing: '1:1:8',
    coherence: '10,20,50,100,200,500,1000,10000',
    rxcorr: '0:0.1:0.9',
    csi: '0:0.01:0.15',
    // Information rises long before errors become rare.
    ebn0: `${(measure === 'information' ? -20 : -4) + shift}:2:${14 + shift}`,
    throughput: [1, 1, 24].map((share) => (4 * share * bits) / 100).join(':'),
    loss: '100:2.5:145',
    bandwidth: '1e4,3e4,1e5,3e5,1e6,3e6,1e7,3e7,1e8',
    efficiency: '0.1:0.1:1',
    'chain-power': '0:0.01:0.1',
    'modulator-power': '0:0.02:0.2',
    'receiver-power': '0:0.01:0.1',
    'switch-loss': '0:0.1:1',
    'fixed-power': '0:0.05:0.5',
    sleep: '0:0.1:1',
  };
  return usual[vary];
}

/** The design's rate, rounded up unless it only just exceeds a whole number. */
export function wholeRateOf(settings: Settings): number {
  return Math.ceil(Math.min(64, achievedRateOf(settings) ?? settings.rate) - 0.1);
}

/** Why a key can never take one of these values, or null where it can take them all. */
export function problemOfValues(vary: Variable, values: readonly number[]): string | null {
  for (const value of values) {
    const reading = keyOfVariable(vary).field.read(String(value));
    if ('problem' in reading) return `${vary} ${value} ${reading.problem}`;
  }
  return null;
}

/** Why a measure cannot be asked with these keys, or null where it can. */
export function problemOfMeasure(keys: QuestionKeys): string | null {
  const { vary, measure } = keys;
  if (vary === 'throughput' && !isIdeal(keys))
    return `measure ${measure} takes no throughput, so that cannot vary; measure needed or joules`;
  const problem = measures[measure].problem?.({ ...keys, isIdeal: isIdeal(keys), energy: 'frame' });
  return problem ? `measure ${measure} ${problem}` : null;
}

/** An ideal code is always measured per information bit. */
export function contextOf(
  keys: QuestionKeys,
  { energy }: Pick<Settings, 'energy'>,
): Pick<Context, 'isIdeal' | 'energy'> {
  return { isIdeal: isIdeal(keys), energy: isIdeal(keys) || energy !== 'symbol' ? 'frame' : energy };
}

/** Throws a `Refusal`. */
export function questionOf(given: QuestionKeys, settings: Settings): Question {
  const keys = Object.fromEntries(QUESTION_KEYS.map((name) => [name, given[name]])) as QuestionKeys;
  const problem = problemOfMeasure(keys);
  if (problem)
    throw new Refusal(`${problem}.`, problemOfMeasure({ ...keys, metric: 'fer' }) ? [] : [{ metric: 'fer' }]);
  const values = ebN0Points(keys.values ?? usualValues(keys, settings));
  const badValue = problemOfValues(keys.vary, values);
  if (badValue) throw new Refusal(`among the values, ${badValue}.`);
  const against = measures[keys.measure].gap ? keys.against : null;
  return {
    ...keys,
    ...contextOf(keys, settings),
    values,
    against,
    reference: against && settings,
    throughput: isIdeal(keys) ? keys.throughput : null,
  };
}

/** The settings at one value. An unset M follows N_T, and an unset N_R does so only where `antennas` vary. */
export function settingsAt(settings: Settings, vary: Variable, value: number): Settings {
  const name = variedKey(vary);
  if (name === 'ebn0' || !isSetting(name)) return settings;
  return {
    ...settings,
    [name]: value,
    ...(vary === 'nt' && { nr: resolve(settings).nr }),
    ...(vary === 'rate' && { power: null }),
  };
}

/** What is asked at one value. */
export function inputsAt(question: Question, value: number): MeasureInputs {
  const { vary, values, isIdeal: hasCode } = question;
  const name = vary === 'ebn0' ? 'sweep-ebn0' : variedKey(vary);
  const keys = isSetting(name) ? question : { ...question, [name]: value };
  const { metric, level, throughput, decoding } = keys;
  return {
    ...keys,
    goal: hasCode
      ? { kind: 'idealCode', throughput: throughput ?? value, decoding }
      : errorGoal(metric, level),
    ebN0s: vary === 'ebn0' ? values : [keys['sweep-ebn0']],
  };
}

/** The Eb/N0 needed against the throughput is drawn as textbooks do, with the throughput upward. */
export function isPlane({ vary, measure, against }: Pick<Question, 'vary' | 'measure' | 'against'>): boolean {
  return vary === 'throughput' && measure === 'needed' && !against;
}

/** Whether the error rate and its level have a say: in the measure, in choosing best rivals, or in the plane's uncoded dots. */
export function usesErrorRate(
  keys: Pick<QuestionKeys, 'vary' | 'measure' | 'throughput' | 'rivals' | 'against'>,
  input: 'metric' | 'level' = 'metric',
): boolean {
  return reads(keys, input) || isPlane(keys) || (keys.rivals !== 'paper' && !isIdeal(keys));
}
