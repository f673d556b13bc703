import { readNumber, type Field, type Reading } from './field';

export const EBN0_LIMITS = { min: -30, max: 80 };
const MOST_POINTS = 200;
const FORMS = 'one value, a list such as -4,0,2.5, from:to, or from:step:to';
const TOO_MANY = { problem: `has more than ${MOST_POINTS} points; take a larger step or a shorter list` };

/** Evenly spaced points, rounded so that 0.1 + 0.2 is the same point as a typed 0.3. */
export function pointsFrom(from: number, step: number, to: number): number[] {
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  return Array.from({ length }, (_, i) => Number((from + i * step).toFixed(9)) + 0);
}

/** The text as a link holds it, with a comma for each space that parts two values. */
function spelt(text: string): string {
  return text
    .trim()
    .replaceAll(/\s*([,:])\s*/g, '$1')
    .replaceAll(/\s+/g, ',')
    .replaceAll('−', '-');
}

function readPoints(text: string, limits?: typeof EBN0_LIMITS): Reading<number[]> {
  const isRange = text.includes(':');
  const parts = spelt(text)
    .split(isRange ? ':' : ',')
    .map(readNumber);
  const numbers = parts.filter((part) => part !== null);
  if (numbers.length < parts.length || (isRange && numbers.length > 3))
    return { problem: `must be ${FORMS}` };
  const [from, step, to] = numbers.length === 2 ? [numbers[0], 1, numbers[1]] : numbers;
  if (limits && (isRange ? [from, to] : numbers).some((point) => point < limits.min || point > limits.max)) {
    return { problem: `must lie from ${limits.min} to ${limits.max} dB` };
  }
  if (!isRange) return numbers.length > MOST_POINTS ? TOO_MANY : { value: numbers };
  if (step === 0 || (to - from) / step < 0) {
    return {
      problem: `has a step that never leads from ${from} to ${to}; write ${from}:${to < from ? -1 : 1}:${to}`,
    };
  }
  return (to - from) / step + 1e-9 >= MOST_POINTS ? TOO_MANY : { value: pointsFrom(from, step, to) };
}

/** Keeps the text as it was given, so that a range stays a range in the link. */
function listField(limits?: typeof EBN0_LIMITS): Field<string> {
  return {
    values: `${limits ? `dB from ${limits.min} to ${limits.max}: ` : ''}${FORMS}; at most ${MOST_POINTS} points`,
    write: String,
    read(text) {
      const reading = readPoints(text, limits);
      return 'value' in reading ? { value: spelt(text) } : { problem: reading.problem };
    },
  };
}

export const ebN0Field = listField(EBN0_LIMITS);
export const pointsField = listField();

/** The points of a text that one of those two fields has accepted. */
export function ebN0Points(text: string): number[] {
  const reading = readPoints(text);
  if ('problem' in reading) throw new RangeError(`a list of points ${reading.problem}`);
  return reading.value;
}
