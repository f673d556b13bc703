import { extent, nice, scaleLog } from 'd3';
import type { Axis } from '../../charts/Axes';
import { GAP_ROW } from '../../charts/SweepChart';
import type { Question } from '../../runs/sweep/question';
import { settingTable, type Settings } from '../../settings/settings';
import { ebN0Label, METRIC_NAMES } from '../explore/errors/names';
import type { Curve } from './curves';

/** Values such as 10, 20, 50 … 1000 are spread evenly by a log scale. */
function growsByFactors(sorted: readonly number[]): boolean {
  const [first, middle, last] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  return first > 0 && last >= 16 * first && middle < last / 3;
}

export function xAxisOf({ vary, values }: Question, noise: Settings['noise']): Axis {
  const sorted = [...new Set(values)].toSorted((a, b) => a - b);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const label = vary === 'ebn0' ? ebN0Label(noise) : settingTable[vary].label;
  if (growsByFactors(sorted)) return { label, domain: [first, last], kind: 'log', ticks: sorted };
  const domain = first < last ? ([first, last] as const) : ([first - 1, last + 1] as const);
  return { label, domain, kind: sorted.every(Number.isInteger) ? 'whole' : undefined };
}

const LOWEST_ERROR_RATE = 1e-30;
/** Powers further apart than this factor, as QAM's and on-off ones are, get a log scale. */
const WIDEST_LINEAR = 6;

/** The ends of a y axis that shows every result, with room above for the rows of gaps. */
export function ySpanOf({ measure }: Question, curves: readonly Curve[]): [number, number] {
  const heights = curves.flatMap(({ points }) => points.map(({ result }) => result?.value ?? result?.high));
  const rows = curves.filter(({ points }) => points.some(({ result }) => !result)).length;
  function withRoom(from: number, to: number): [number, number] {
    const span = to - from || 1;
    return [from, from + span / (1 - GAP_ROW * rows - (rows > 0 ? 0.03 : 0.01))];
  }
  if (measure === 'error') {
    const [low = -6, high = -1] = extent(
      heights,
      (value) => value && Math.log10(Math.max(value, LOWEST_ERROR_RATE)),
    );
    const [from, to] = withRoom(Math.floor(low - 0.02), high);
    return [10 ** from, 10 ** (rows > 0 ? to : Math.min(0, Math.ceil(to)))];
  }
  const [low = 0, high = 10] = extent(heights, (value) => value);
  if (measure === 'power' && low > 0 && high > WIDEST_LINEAR * low) {
    const [from, to] = withRoom(Math.log10(low) - 0.05, Math.log10(high));
    return [10 ** from, 10 ** to];
  }
  return nice(...withRoom(measure === 'needed' ? low - 0.02 * (high - low) - 0.1 : 0, high), 12);
}

export function yAxisOf(question: Question, noise: Settings['noise'], domain: Axis['domain']): Axis {
  const label = {
    needed: `$E_b/N_0$ (dB), noise ${noise === 'paper' ? '$N_0/2$' : '$N_0$'}`,
    error: METRIC_NAMES[question.metric],
    information: 'Information (bits)',
    power: 'Power',
  }[question.measure];
  if (question.measure === 'power' && domain[0] > 0) {
    const ticks = scaleLog(domain, [0, 1])
      .ticks()
      .filter((tick) => /^[125]e/.test(tick.toExponential(0)));
    return { label, domain, kind: 'log', ticks };
  }
  return { label, domain, kind: question.measure === 'error' ? 'log' : undefined };
}
