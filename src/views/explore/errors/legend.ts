import type { ErrorSeries } from '../../../charts/ErrorChart';
import type { LegendEntry } from '../../../charts/layOutLegend';
import { plainName } from '../../../charts/legendNames';
import type { Display } from '../../../settings/display';
import { bitsText, fixed, scientific, signed } from '../../../settings/format';
import { THEORIES, theoryLook } from './formulas';

/** Whether something on the plot is switched off, and the way to switch it. */
export type Switch = Pick<LegendEntry, 'isOff' | 'onToggle'>;

/** "−2.09 ± 0.04 dB", or "≈ −2.1 dB" while it is rough. A file's points have no interval. */
function describeReading({ value, high, isRough }: NonNullable<ErrorSeries['reading']>): string {
  if (isRough) return `≈ ${fixed(value, 1)} dB`;
  return high > value ? `${fixed(value)} ± ${fixed(Math.max(0.01, high - value))} dB` : `${fixed(value)} dB`;
}

/** Each curve with its rate, its Eb/N0 at the level, and how many dB more that is than the first one drawn needs. */
export function curveEntries(series: readonly (ErrorSeries & Switch)[], { level }: Display): LegendEntry[] {
  const reference = series.find(({ isOff }) => !isOff);
  const entries = series.map((each): LegendEntry => {
    const { name, isUserText, look, rate, reading, isOff, onToggle } = each;
    const entry = { name, isUserText, look, isOff, onToggle, figure: '' };
    if (isOff) return entry;
    const gap = reading && reference?.reading ? signed(reading.value - reference.reading.value, 1) : '';
    return {
      ...entry,
      detail: [rate === null ? 'file' : bitsText(rate), ...(reading ? [describeReading(reading)] : [])].join(
        ', ',
      ),
      figure: each === reference ? 'ref.' : gap,
    };
  });
  // A long name has no room in the heading, and its own entry is marked.
  const name = reference && plainName(reference);
  const gaps = name && `dB over ${name.length > 9 ? 'ref.' : name}`;
  return [{ name: `At ${scientific(level)}`, figure: gaps, isHeading: true }, ...entries];
}

export function formulaEntries(
  { bounds }: Display,
  isEstimate: boolean,
  switchOf: (id: string) => Switch,
): LegendEntry[] {
  return bounds.map((name) => ({
    name: THEORIES[name].name + (isEstimate ? ' (est.)' : ''),
    look: theoryLook(name, 'muted'),
    ...switchOf(name),
  }));
}
