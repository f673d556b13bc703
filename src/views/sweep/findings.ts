import { extent, groups, least } from 'd3';
import { measures, measureOf } from '../../runs/measures/measures';
import type { Question } from '../../runs/sweep/question';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import { plain, plainName } from '../../settings/describe';
import { bitsRange } from '../../settings/format';
import { onAxis } from '../../settings/metricNames';
import type { Curve } from './curves';
import { placeText, resultText, valueText } from './words';

type Named = Pick<Curve, 'name' | 'isUserText' | 'points'>;

/** Our own markup, with a user's text between its parts. */
export type Sentence = readonly (string | { name: string; isUserText: boolean })[];

export function plainSentence(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? plain(part) : plainName(part))).join('');
}

/** "3.64 bits", or "2 to 4.5 bits" where the rate varies. */
export function ratesOf({ points }: Named): string {
  const [lowest, highest] = extent(points, ({ rate }) => rate);
  return lowest === undefined ? '' : bitsRange(lowest, highest);
}

/** Where a curve starts and ends, and why it goes no further. */
export function courseOf(question: Question, curve: Named): Sentence {
  const { vary } = question;
  const { points } = curve;
  const found = points.flatMap(({ x, result }) =>
    result ? [{ x, text: resultText(question, result) }] : [],
  );
  if (found.length === 0) return points.length === 0 ? [] : [curve, ` has no result: ${points[0].note}.`];
  const [first, last] = [found[0], found[found.length - 1]];
  const [opening, verb] = measureOf(question).words(question);
  const isFlat = found.length > 1 && found.every(({ text }) => text === first.text);
  // A curve that levels off is told by where it gets there.
  const end = found[found.findLastIndex(({ text }) => text !== last.text) + 1];
  const until =
    end === last || last.x < points[points.length - 1].x
      ? `at ${valueText(vary, last.x)}`
      : `from ${valueText(vary, end.x)} on`;
  const course = isFlat
    ? `${first.text} from ${placeText(vary, first.x)} to ${valueText(vary, last.x)}`
    : `${first.text} at ${placeText(vary, first.x)}${first === last ? '' : ` and ${last.text} ${until}`}`;
  const beyond = points.find(({ x }) => x > last.x);
  const stop = beyond ? `; at ${valueText(vary, beyond.x)}, ${beyond.note}` : '';
  return [opening, curve, onAxis(` ${verb} ${course}${stop}.`, question)];
}

/** The curve that beats all others at x by more than their intervals, if one does. */
function leaderAt({ measure }: Question, curves: readonly Named[], x: number): Named | null {
  const sign = measures[measure].better === 'more' ? -1 : 1;
  const rivals = curves.flatMap((curve) => {
    const result = curve.points.find((point) => point.x === x)?.result;
    if (!result) return [];
    const [best, worst] = [sign * result.low, sign * result.high].toSorted((a, b) => a - b);
    return [{ curve, best, worst }];
  });
  const leader = least(rivals, ({ worst }) => worst);
  return leader && rivals.every((other) => other === leader || other.best > leader.worst)
    ? leader.curve
    : null;
}

const MOST_LEADS = 3;

/** Who leads where. Each has its rate beside it, since a lower rate is an advantage. Nothing for a tangle. */
export function leadsOf(question: Question, curves: readonly Named[]): Sentence {
  const { vary, measure, values } = question;
  if (curves.length < 2 || !measures[measure].better) return [];
  const xs = [...new Set(values)].toSorted((a, b) => a - b);
  const leads: { curve: Named; from: number; to: number }[] = [];
  xs.forEach((x, i) => {
    const [curve, latest] = [leaderAt(question, curves, x), leads.at(-1)];
    if (latest?.curve === curve && latest.to === xs[i - 1]) latest.to = x;
    else if (curve) leads.push({ curve, from: x, to: x });
  });
  if (leads.length === 0 || leads.length > MOST_LEADS) return [];
  const parts = leads.flatMap(({ curve, from, to }, i): Sentence => {
    const start = i === 0 ? onAxis(placeText(vary, from), question) : valueText(vary, from);
    const span = from === to ? `at ${start}` : `from ${start} to ${valueText(vary, to)}`;
    return [i === 0 ? '' : ', ', curve, ` (${ratesOf(curve)}) ${i === 0 ? 'leads ' : ''}${span}`];
  });
  return [...parts, '.'];
}

/** Values as "0.12 to 0.15" where they are neighbours on their curve, and otherwise as a list. */
function spanText(vary: Question['vary'], all: readonly SweepPoint[], some: readonly SweepPoint[]): string {
  const texts = some.map(({ x }) => valueText(vary, x));
  const isUnbroken = all.indexOf(some[some.length - 1]) - all.indexOf(some[0]) === some.length - 1;
  return isUnbroken && some.length > 2 ? `${texts[0]} to ${texts.at(-1)}` : texts.join(', ');
}

/** Each reason for a gap, with the curves and values that have it. */
export function gapsOf({ vary }: Question, curves: readonly Named[]): string[] {
  const gaps = curves.flatMap((curve) => {
    const missing = curve.points.filter(({ result }) => !result);
    return groups(missing, ({ note }) => note).map(([note, points]) => ({
      note,
      place: `${plainName(curve)} at ${spanText(vary, curve.points, points)}`,
    }));
  });
  return groups(gaps, ({ note }) => note).map(
    ([note, alike]) => `${alike.map(({ place }) => place).join('; ')}: ${note}.`,
  );
}
