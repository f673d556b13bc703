import { format } from 'd3-format';
import { withCommas } from '../model/countOf';
import type { Design } from '../model/schemes/design';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function superscript(value: number): string {
  return String(value)
    .replace('-', '⁻')
    .replaceAll(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** With a real minus sign, and none on a value that rounds to zero. */
export function fixed(value: number, decimals = 2): string {
  return (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace('-', '−');
}

export function signed(value: number, decimals = 2): string {
  return (Number(value.toFixed(decimals)) > 0 ? '+' : '') + fixed(value, decimals);
}

/** Without trailing zeros: 4, 3.64. */
export function brief(value: number, decimals = 2): string {
  return String(Number(value.toFixed(decimals))).replace('-', '−');
}

/** For values of any scale: 2, 0.586, 170. */
export function significant(value: number, digits = 3): string {
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return (isPlain ? format(`.${digits}~r`)(value) : scientific(value, digits - 1)).replace('-', '−');
}

/** What a design's groups have in common. */
export function weightName({ shaping, isOnOff }: Design): 'weight' | 'energy' {
  return shaping && !isOnOff ? 'energy' : 'weight';
}

/** 2.5×10⁻³, or 10⁻³ alone. */
export function scientific(value: number, digits = 2): string {
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  if (exponent === 0) return String(mantissa);
  return `${mantissa === 1 ? '' : `${mantissa}×`}10${superscript(exponent)}`;
}

/** A probability given as its logarithm, which may lie far below the least double. */
export function probability(log2Value: number): string {
  if (log2Value === -Infinity) return '0';
  if (log2Value > -10) return (2 ** log2Value).toPrecision(3);
  return log2Value > -1000
    ? scientific(2 ** log2Value)
    : `10${superscript(Math.round(log2Value * Math.log10(2)))}`;
}

/** 2^−ℓ. */
export function dyadic(length: number): string {
  return length <= 10 ? `1/${2 ** length}` : `2${superscript(-length)}`;
}

export function count(value: bigint | number): string {
  return value < 1e7 ? withCommas.format(value) : scientific(Number(value));
}

export function shorten(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length <= length ? text : `${characters.slice(0, Math.max(1, length - 1)).join('')}…`;
}

/** "1 bit", "3.64 bits". */
export function bitsText(rate: number, decimals = 2): string {
  const text = brief(rate, decimals);
  return `${text} ${text === '1' ? 'bit' : 'bits'}`;
}

/** "1.4 dB less", or "about the same" for a gap that rounds to nothing. */
export function gapInWords(gapDb: number, isRough = false): string {
  const size = fixed(Math.abs(gapDb), 1);
  return size === '0.0'
    ? 'about the same'
    : `${isRough ? '≈ ' : ''}${size} dB ${gapDb < 0 ? 'less' : 'more'}`;
}

/** "2 to 4.5 bits", or "6 bits" where both ends read alike. */
export function bitsRange(least: number, most: number): string {
  return `${brief(least) === brief(most) ? '' : `${brief(least)} to `}${bitsText(most)}`;
}

/** A tick or a typed value, with all its digits however small it is: 0.25, 2×10⁻⁵. */
export function exact(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-3 ? scientific(value, 9).replace('-', '−') : brief(value, 9);
}

/** The multiple of a unit in which a value reads from 1 to 999: 1e-9 and "nJ". */
export function unitFor(value: number, unit: string): { size: number; name: string } {
  const [scaled, name] = withPrefix(value, unit).split('\u00A0');
  return { size: 1000 ** Math.round(Math.log10(value / Number(scaled) || 1) / 3), name };
}

/** "52.3 nJ", "1 MHz". */
export function withPrefix(value: number, unit: string, moreDigits = 0): string {
  return format(`.${3 + moreDigits}~s`)(value).replace(/\p{L}?$/u, `\u00A0$&${unit}`);
}
