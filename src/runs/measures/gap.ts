import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { fixed } from '../../settings/format';
import { noResult, type MeasureDefinition, type Measurement } from './measure';

type Gap = NonNullable<MeasureDefinition['gap']>;

/** A measure told as each curve's gap to one scheme. */
export function asGap(measure: MeasureDefinition, { unit }: Gap, against: SchemeKey): MeasureDefinition {
  const { name } = schemes[against];
  return {
    ...measure,
    name: `${measure.name}, over that of ${name}`,
    extras: () => [],
    scale: 'linear',
    prefixedUnit: undefined,
    reciprocalUnit: undefined,
    axisLabel: () => `${measure.name.replace(' needed', '')} over that of ${name} (${unit.trim()})`,
    write(value, more = 0) {
      const size = fixed(Math.abs(value), (unit === '%' ? 1 : 2) + more);
      return Number(size) === 0 ? 'the same' : `${size}${unit} ${value < 0 ? 'less' : 'more'}`;
    },
    print: (value, more = 0) => value.toFixed(2 + more) + unit.replace('\u00A0', ' '),
    words(context) {
      const [opening, verb] = measure.words(context);
      return [`${opening}beside ${name}, `, verb];
    },
    explain: (...given) => [
      ...measure.explain(...given),
      `Each curve is its gap to ${name}: below 0, it does better.`,
    ],
  };
}

/** The two results are independent, unless they are of one design. */
export function gapBetween(
  own: Measurement,
  reference: Measurement,
  { of }: Gap,
  against: SchemeKey,
): Measurement {
  const isRough = own.isRough || reference.isRough;
  const [a, b] = [own.result, reference.result];
  if (!a || a.value === null) return noResult(own.note ?? '', own.isRough);
  if (!b || b.value === null)
    return noResult(`${schemes[against].name} has no result: ${reference.note}`, reference.isRough);
  const value = of(a.value, b.value);
  const margin =
    a.value === b.value ? 0 : Math.hypot(of(a.high, b.value) - value, of(a.value, b.low) - value);
  return { result: { value, low: value - margin, high: value + margin }, note: null, isRough };
}
