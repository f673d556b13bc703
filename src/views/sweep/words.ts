import type { Estimate } from '../../model/statistics/estimate';
import { measures, measureOf } from '../../runs/measures/measures';
import { sweepNotes } from '../../runs/sweep/notes';
import { keyOfVariable, type Question, isPlane } from '../../runs/sweep/question';
import { describeRivals } from '../../settings/comparisons';
import { flatText } from '../../settings/describe';
import { exact, withPrefix } from '../../settings/format';
import { levelText, onAxis, PILOTS_NOTE } from '../../settings/metricNames';
import { isSetting, SHORT_NAMES, type Settings } from '../../settings/settings';
import { variedKey, type Variable } from '../../settings/sweepKeys';
import type { Curve } from './curves';

/** The capital that starts a word, but not a symbol or an abbreviation. */
const CAPITAL = /^[A-Z](?=[a-z]{2})/;
const lower = (letter: string): string => letter.toLowerCase();

/** "Receive antennas", without its symbol. */
export function variableName(vary: Variable): string {
  if (vary === 'antennas') return 'Antennas at both ends';
  return vary === 'ebn0' ? 'Eb/N0' : keyOfVariable(vary).label.replace(/ [$(].*/, '');
}

/** "$N_R$", "estimation error". */
function shortName(vary: Variable): string {
  if (vary === 'ebn0') return '$E_b/N_0$';
  const name = variedKey(vary);
  return (isSetting(name) ? SHORT_NAMES[name] : undefined) ?? variableName(vary).replace(CAPITAL, lower);
}

export function valueText(vary: Variable, x: number): string {
  // A label ends with its unit, in brackets.
  const [, unit] = /\((\w+)\)$/.exec(keyOfVariable(vary).label) ?? [];
  if (unit === 'W' || unit === 'Hz') return withPrefix(x, unit);
  return exact(x) + (vary === 'angle' ? '°' : '') + (unit === 'dB' ? '\u00A0dB' : '');
}

/** "$N_R$ = 7". */
export function placeText(vary: Variable, x: number): string {
  return `${shortName(vary)} = ${valueText(vary, x)}`;
}

export function resultText(question: Question, { value, high }: Estimate): string {
  const { write } = measureOf(question);
  return value === null ? `below ${write(high)}` : write(value);
}

/** With the digits that tell its ends apart. */
export function intervalText(question: Question, { low, high }: Estimate): string {
  const { write } = measureOf(question);
  const more = [0, 1, 2].find((digits) => write(low, digits) !== write(high, digits)) ?? 3;
  return `${write(low, more)} to ${write(high, more)}`;
}

export function titleOf(question: Pick<Question, 'vary' | 'measure' | 'against' | 'energy'>): string {
  const { against, vary } = question;
  return onAxis(
    `${flatText(measureOf(question).name)}${against ? ',' : ''} against ${variableName(vary).replace(CAPITAL, lower)}`,
    question,
  );
}

/** What the plot rests on. */
export function captionOf(question: Question, settings: Settings, curves: readonly Curve[]): string {
  const { vary, measure, rivals } = question;
  const measured = curves.flatMap(({ points }) => points.map((point) => point.settings));
  const sentences = [
    ...measureOf(question).explain(question, settings.noise, measured),
    ...sweepNotes(
      question,
      curves.flatMap(({ points }) => points),
    ),
    isPlane(question) && `A hollow mark is the design uncoded, at ${levelText(question)}.`,
    measured.some(({ coherence }) => coherence !== null) && measure !== 'power' && PILOTS_NOTE,
    describeRivals(rivals, settings.fec !== 'none' && !question.isIdeal, 'each value'),
    isSetting(variedKey(vary)) &&
      vary !== 'ebn0' &&
      curves.some(({ pin }) => pin !== null) &&
      `Pins keep their own settings, but for ${shortName(vary)}.`,
    measures[measure].better && 'Bars are 95% intervals.',
    curves.some(({ points }) => points.some(({ isRough }) => isRough)) && 'Pale points are still rough.',
  ];
  return onAxis(sentences.filter(Boolean).join(' '), question);
}
