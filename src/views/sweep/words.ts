import { bitsText, brief, exact, fixed, scientific, significant } from '../../charts/format';
import type { Estimate } from '../../model/statistics/estimate';
import type { Question } from '../../runs/sweep/question';
import { flatText } from '../../settings/describe';
import { settingTable, SHORT_NAMES } from '../../settings/settings';
import type { Measure, Variable } from '../../settings/sweepKeys';
import { METRIC_INITIALS } from '../explore/errors/names';

export const MEASURE_NAMES: Record<Measure, string> = {
  needed: '$E_b/N_0$ needed',
  error: 'Error rate',
  information: 'Mutual information',
  power: 'Power',
};

/** The capital that starts a word, but not a symbol or an abbreviation. */
const CAPITAL = /^[A-Z](?=[a-z]{2})/;
const lower = (letter: string): string => letter.toLowerCase();

/** "Receive antennas", without its symbol. */
export function variableName(vary: Variable): string {
  return vary === 'ebn0' ? 'Eb/N0' : settingTable[vary].label.replace(/ \$.*/, '');
}

/** "$N_R$", "estimation error". */
export function shortName(vary: Variable): string {
  return vary === 'ebn0'
    ? '$E_b/N_0$'
    : (SHORT_NAMES[vary] ?? settingTable[vary].label.replace(CAPITAL, lower));
}

export function valueText(vary: Variable, x: number): string {
  return exact(x) + (vary === 'ebn0' ? '\u00A0dB' : '');
}

/** "$N_R$ = 7". */
export function placeText(vary: Variable, x: number): string {
  return `${shortName(vary)} = ${valueText(vary, x)}`;
}

/** "SER 10⁻³". */
export function levelText({ metric, level }: Question): string {
  return `${METRIC_INITIALS[metric]} ${scientific(level)}`;
}

/** One measured number, with its unit. */
export function amountText(measure: Measure, value: number): string {
  if (measure === 'needed') return `${fixed(value)}\u00A0dB`;
  if (measure === 'error') return value === 0 ? '0' : scientific(value);
  return measure === 'power' ? (value < 1 ? significant(value) : brief(value, 3)) : bitsText(value);
}

export function resultText(measure: Measure, { value, high }: Estimate): string {
  return value === null ? `below ${amountText(measure, high)}` : amountText(measure, value);
}

export function intervalText(measure: Measure, { low, high }: Estimate): string {
  const write = (value: number): string =>
    measure === 'error' ? amountText(measure, value) : fixed(value, measure === 'needed' ? 2 : 3);
  return `${write(low)} to ${write(high)}`;
}

export function titleOf({ vary, measure }: Pick<Question, 'vary' | 'measure'>): string {
  return `${flatText(MEASURE_NAMES[measure])} against ${variableName(vary).replace(CAPITAL, lower)}`;
}
