import { expect, test } from 'vitest';
import { courseOf, gapsOf, leadsOf, plainSentence } from './findings';

const question = { vary: 'rice', measure: 'needed', metric: 'ser', level: 1e-3, values: [0, 1, 2, 3] };

/** A number is a result within ±0.1, and a text the reason for a gap. */
function curve(name, rate, outcomes) {
  const points = outcomes.map((each, x) =>
    typeof each === 'string'
      ? { x, rate, result: null, note: each }
      : { x, rate, result: { value: each, low: each - 0.1, high: each + 0.1 } },
  );
  return { name, isUserText: true, points };
}

const said = (sentence) => plainSentence(sentence).replaceAll('\u00A0', ' ');

test('a curve leads only where its interval clears the others', () => {
  const curves = [curve('A', 3, [1, 2, 3, 4]), curve('$B$', 4, [3, 3, 2.9, 'none'])];
  expect(said(leadsOf(question, curves))).toBe('A (3 bits) leads from K = 0 to 1, A (3 bits) at 3.');
  expect(said(leadsOf({ ...question, measure: 'information', values: [0, 1, 2] }, curves))).toBe(
    '$B$ (4 bits) leads from K = 0 to 1.',
  );
});

test('a course tells where a curve starts and stops', () => {
  expect(said(courseOf(question, curve('A', 3, [1, 2, 2, 'too far'])))).toBe(
    'For SER 10⁻³, A needs 1.00 dB at K = 0 and 2.00 dB at 2; at 3, too far.',
  );
  expect(said(courseOf(question, curve('A', 3, ['too few'])))).toBe('A has no result: too few.');
});

test('each reason for a gap is told once, with its values', () => {
  const curves = [curve('A', 3, ['few', 'far', 'far', 'far']), curve('B', 3, ['far', 1, 'far', 'far'])];
  expect(gapsOf(question, curves)).toEqual(['A at 0: few.', 'A at 1 to 3; B at 0, 2, 3: far.']);
});
