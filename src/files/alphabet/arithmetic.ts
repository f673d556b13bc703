import type { QamPoint } from '../../model/schemes/design';
import { parseComplex } from '../../model/schemes/parseSymbols';

/** A value that may depend on an entry of the matrix. */
type Term = (entry: QamPoint) => QamPoint;

/** The numbers that a script has given names. */
export type Constants = ReadonlyMap<string, QamPoint>;

/** What an expression does to a matrix: to each of its entries, and to its shape. */
export interface Effect {
  onEntry: Term;
  transposes: boolean;
}

const TOKEN =
  /(?:\d+(?:\.(?![*/^'])\d*)?|\.\d+)(?:e[+-]?\d+)?[ij]?|\*\*|\.['*/^]|\.T\b|\.?[a-z_]\w*(?:\(\))?|\S/gi;
const MODULE = /\b(?:np|numpy|math|cmath|torch)\./g;
const LONGEST = 400;

const times = ([a, b]: QamPoint, [c, d]: QamPoint): QamPoint => [a * c - b * d, a * d + b * c];
const conjugate = ([real, imaginary]: QamPoint): QamPoint => [real, -imaginary];
const polar = (size: number, phase: number): QamPoint => [size * Math.cos(phase), size * Math.sin(phase)];
const same = (point: QamPoint): QamPoint => point;

const OPERATORS: Record<string, (left: QamPoint, right: QamPoint) => QamPoint> = {
  '+': ([a, b], [c, d]) => [a + c, b + d],
  '-': ([a, b], [c, d]) => [a - c, b - d],
  '*': times,
  '/': ([a, b], [c, d]) =>
    d === 0 ? [a / c, b / c] : times([a, b], [c / (c * c + d * d), -d / (c * c + d * d)]),
  // As in `complex(1, 2)`.
  ',': (real, [c, d]) => [real[0] - d, real[1] + c],
};
const CONSTANTS = new Map(Object.entries<QamPoint>({ pi: [Math.PI, 0], true: [1, 0], false: [0, 0] }));
const FUNCTIONS: [name: RegExp, onEntry: Term][] = [
  [/^sqrt$/, ([a, b]) => polar(Math.sqrt(Math.hypot(a, b)), Math.atan2(b + 0, a) / 2)],
  [/^exp$/, ([real, phase]) => polar(Math.exp(real), phase)],
  [/^(conj|ctranspose)$/, conjugate],
  [/^(|(as)?array|matrix|tensor|transpose|double|(complex|float|int)\d*)$/, same],
];
const TRANSPOSES = /^('|\.'|\.T|c?transpose|\.transpose\(\))$/;

/**
 * Reads plain arithmetic on complex numbers, in which the word `matrix` may stand for the matrix. No code is run:
 * anything but numbers, + − * /, powers, brackets, transposes and the few functions above gives null.
 */
export function readArithmetic(text: string, constants: Constants, matrix?: string): Effect | null {
  if (text.length > LONGEST) return null;
  const tokens: string[] = text.replace(MODULE, '').match(TOKEN) ?? [];
  let [at, uses, transposes, isValid] = [0, 0, false, true];
  const take = (pattern: RegExp): string | null => (pattern.test(tokens[at] ?? '') ? tokens[at++] : null);

  const chain = (operators: RegExp, operand: () => Term): Term => {
    let term = operand();
    for (let sign; (sign = take(operators));) {
      const [left, right, operate] = [term, operand(), OPERATORS[sign.slice(-1)]];
      term = (entry) => operate(left(entry), right(entry));
    }
    return term;
  };
  const sum = (): Term => chain(/^[-+]$/, () => chain(/^\.?[*/]$/, signed));

  function signed(): Term {
    const sign = take(/^[-+]$/);
    const before = uses;
    let term = sign ? signed() : atom();
    const apply = (outer: Term, inner = term): Term => (term = (entry) => outer(inner(entry)));
    if (sign === '-') apply((point) => times(point, [-1, 0]));
    for (let mark; (mark = take(/^(\.?'|\.T|\.(transpose|conj)\(\))$/));) {
      if (TRANSPOSES.test(mark) && uses > before) transposes = !transposes;
      if (mark === "'" || mark === '.conj()') apply(conjugate);
    }
    if (!take(/^(\*\*|\.?\^)$/)) return term;
    const [[base, imaginary], [power, phase]] = [term([0, 0]), signed()([0, 0])];
    if (uses > before || imaginary !== 0 || phase !== 0) isValid = false;
    return () => [base ** power, 0];
  }

  function atom(): Term {
    if (matrix && tokens[at] === matrix) return (at++, uses++, same);
    const name = tokens[at] === '(' ? '' : (tokens[at++] ?? '?');
    const constant = constants.get(name) ?? parseComplex(name) ?? CONSTANTS.get(name.toLowerCase());
    if (constant) return () => constant;
    const outer = FUNCTIONS.find(([pattern]) => pattern.test(name))?.[1];
    if (!outer || !take(/^\($/)) return ((isValid = false), same);
    if (TRANSPOSES.test(name)) transposes = !transposes;
    const inner = name === 'complex' ? chain(/^,$/, sum) : sum();
    if (!take(/^\)$/)) isValid = false;
    return (entry) => outer(inner(entry));
  }

  const term = sum();
  return isValid && uses === (matrix ? 1 : 0) && at === tokens.length ? { onEntry: term, transposes } : null;
}

/** `0.3+0.4j`, `1j*0.13` or `(1+i)/sqrt(2)`; null for what is no finite number. */
export function readEntry(text: string, constants: Constants = new Map()): QamPoint | null {
  // A leading zero shows a word of 0 and 1 with a wrong digit in it, which must not pass for a number.
  if (/^0\d/.test(text)) return null;
  const point =
    (constants.size > 0 ? null : parseComplex(text)) ?? readArithmetic(text, constants)?.onEntry([0, 0]);
  return point?.every(Number.isFinite) ? point : null;
}
