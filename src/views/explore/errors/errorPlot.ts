import type { Point, Series } from '../../../charts/drawing';
import type { LegendEntry } from '../../../charts/layOutLegend';
import type { Look } from '../../../charts/looks';
import type { LevelReading } from '../../../model/statistics/crossing';
import type { Metric } from '../../../model/statistics/estimate';
import type { Samples } from '../../../model/statistics/samples';
import type { FormulaName } from '../../../model/theory/bounds';
import { plainName } from '../../../settings/describe';
import { bitsText, fixed, scientific, signed } from '../../../settings/format';
import { THEORIES, theoryLook } from './formulas';

export type ErrorPoint = Point & Required<Pick<Point, 'low' | 'high' | 'lines'>>;

/** Whether something on the plot is switched off, and the way to switch it. */
export type Switch = Pick<Series, 'isOff' | 'onToggle'>;

export interface ErrorSeries extends Switch {
  name: string;
  /** Whether its name is a user's own, and so no markup. */
  isUserText: boolean;
  metric: Metric;
  /** Achieved information bits per symbol; null for an overlay. */
  rate: number | null;
  look: Look;
  points: readonly ErrorPoint[];
  formulas: readonly { id: FormulaName; name: string; look: Look; points: Samples }[];
  /** The Eb/N0 at which it meets the level. */
  reading: (LevelReading & { isRough: boolean }) | null;
}

/** "−2.09 ± 0.04 dB", or "≈ −2.1 dB" while it is rough. A file's points have no interval. */
function describeReading({ value, high, isRough }: NonNullable<ErrorSeries['reading']>): string {
  if (isRough) return `≈ ${fixed(value, 1)} dB`;
  return high > value ? `${fixed(value)} ± ${fixed(Math.max(0.01, high - value))} dB` : `${fixed(value)} dB`;
}

/** Each curve with its rate, its Eb/N0 at the level, and how many dB more that is than the first one drawn needs. */
export function curveSeries(curves: readonly ErrorSeries[]): Series[] {
  const reference = curves.find(({ isOff }) => !isOff);
  return curves.map((curve) => {
    const { rate, reading, isOff } = curve;
    if (isOff) return { ...curve, figure: '' };
    const gap = reading && reference?.reading ? signed(reading.value - reference.reading.value, 1) : '';
    const details = [rate === null ? 'file' : bitsText(rate), ...(reading ? [describeReading(reading)] : [])];
    return { ...curve, detail: details.join(', '), figure: curve === reference ? 'ref.' : gap };
  });
}

/** A long name has no room in the heading, and its own entry is marked. */
export function legendHeadOf(reference: ErrorSeries | undefined, level: number): LegendEntry {
  const name = reference && plainName(reference);
  return {
    name: `At ${scientific(level)}`,
    figure: name && `dB over ${name.length > 9 ? 'ref.' : name}`,
    isHeading: true,
  };
}

/** The legend names each of the `kinds` of formula once, since its colour tells whose it is. */
export function formulaSeries(
  curves: readonly ErrorSeries[],
  kinds: readonly FormulaName[],
  isEstimate: boolean,
  switchOf: (id: string) => Switch,
): Series[] {
  return [
    ...curves.flatMap(({ name, isUserText, formulas }) =>
      formulas.map((formula) => ({
        name: `${name}: ${formula.name}`,
        isUserText,
        isUnlisted: true,
        isFaint: true,
        look: formula.look,
        points: formula.points.map(([x, y]) => ({ x, y })),
      })),
    ),
    ...kinds.map((kind) => ({
      name: THEORIES[kind].name + (isEstimate ? ' (est.)' : ''),
      look: theoryLook(kind, 'muted'),
      points: [],
      ...switchOf(kind),
    })),
  ];
}
