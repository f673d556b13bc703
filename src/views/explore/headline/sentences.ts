import { bitsText, brief, fixed, gapInWords } from '../../../settings/format';
import { haveSameRate, type HeadlineCurve, type HeadlineCurves } from '../../../settings/headlineCurves';
import { Refusal } from '../../../settings/refusal';

/** Markup, in which `*…*` is bold. */
export type Sentence = string;

export interface Reading {
  db: number;
  isRough: boolean;
}

/** What the simulation has to say so far. */
export interface Readings {
  of: (curve: HeadlineCurve) => Reading | null;
  /** Why a curve has no reading and will get none. Null while one may yet come. */
  whyNone: (curve: HeadlineCurve) => string | null;
}

const PENDING = '… dB';

function gapOf(own: Reading | null, other: Reading | null): { size: string; than: string } {
  const size = own && other ? gapInWords(own.db - other.db, own.isRough || other.isRough) : PENDING;
  return { size: `*${size}*`, than: size.includes('dB') ? 'than' : 'as' };
}

/** The curve whose gaps are given: the design itself, or the same at GSSK's rate. */
export function contenderOf({ own, atEqualRate }: HeadlineCurves, readings: Readings): HeadlineCurve {
  return atEqualRate && !(atEqualRate instanceof Refusal) && !readings.whyNone(atEqualRate)
    ? atEqualRate
    : own;
}

/** One gap to GSSK, at equal rate where that can be had. Without GSSK on the plot, the design's own Eb/N0. */
export function resultSentence(
  curves: HeadlineCurves,
  readings: Readings,
  goal: string,
  isOwnDrawn: boolean,
): Sentence {
  const { own, baseline, atEqualRate } = curves;
  const name = isOwnDrawn ? own.name : `${own.name} (not drawn)`.replace(') (', ', ');
  const whyNone = readings.whyNone(own);
  if (whyNone) return `${name}, at ${bitsText(own.rate)}, has *no reading at ${goal}*: ${whyNone}.`;

  if (baseline === null || baseline instanceof Refusal || readings.whyNone(baseline)) {
    const reading = readings.of(own);
    const needed = reading
      ? `${reading.isRough ? '≈ ' : ''}${fixed(reading.db, reading.isRough ? 1 : 2)} dB`
      : PENDING;
    const aside =
      baseline instanceof Refusal
        ? baseline.reason
        : baseline && `${baseline.name} has no reading there: ${readings.whyNone(baseline)}`;
    return `${name} needs $E_b/N_0$ = *${needed}* for ${goal}, at ${bitsText(own.rate)}${aside ? `; ${aside}` : ''}.`;
  }

  const contender = contenderOf(curves, readings);
  const { size, than } = gapOf(readings.of(contender), readings.of(baseline));
  const gap = `needs ${size} energy per bit ${than} ${baseline.name} for ${goal}`;
  if (contender !== own)
    return `At equal rate, ${own.name} ${gap}. That is at ${bitsText(baseline.rate)}; ${isOwnDrawn ? `the curve drawn carries ${brief(own.rate)}` : 'it is not drawn'}.`;
  const rates = bitsText(own.rate) + (haveSameRate(own, baseline) ? '' : ` against ${brief(baseline.rate)}`);
  return `${name} ${gap}, at ${rates}${atEqualRate instanceof Refusal ? `; it cannot carry ${brief(baseline.rate)} here` : ''}.`;
}

export interface BestRival {
  name: string;
  rate: number;
  reading: Reading;
  isDrawn: boolean;
}

export function rivalSentence(
  contender: HeadlineCurve,
  own: Reading,
  { name, rate, reading, isDrawn }: BestRival,
): Sentence {
  const { size, than } = gapOf(own, reading);
  const remarks = [
    Math.abs(rate / contender.rate - 1) > 0.01 && `carries ${bitsText(rate)}`,
    !isDrawn && 'is not drawn',
  ].filter(Boolean);
  return `It needs ${size} ${than} the best rival, ${name}${remarks.length > 0 ? `, which ${remarks.join(' and ')}` : ''}.`;
}
