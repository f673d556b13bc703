import type { PlotContent, Series } from '../../../charts/drawing';
import { schemeLooks, type Look } from '../../../charts/looks';
import { achievedPoints, type PowerCurves, type PowerProblem } from '../../../model/schemes/powerCurves';
import { schemes } from '../../../model/schemes/schemes';
import type { RatePower } from '../../../model/shaping/frontier';
import { plainName } from '../../../settings/describe';
import { designOf } from '../../../settings/feasibility';
import { bitsText, brief, significant } from '../../../settings/format';
import { withColours, type Pin } from '../../../settings/pins';
import { attempt, Refusal } from '../../../settings/refusal';
import type { Settings } from '../../../settings/settings';
import { pinLabel } from '../pinLabel';

export const OPTIMUM_LOOK: Look = { colour: 'ee-hssk', shape: null, dash: '', width: 2.4 };
const UNLIMITED_LOOK: Look = { colour: 'muted', shape: null, dash: '', width: 1 };

export type PowerSeries = Omit<Series, 'points'> & { points: readonly RatePower[] };

/** The chosen optimum, and thin ones with no limit on the chains, which share an entry of the legend. */
export function optimumSeries(
  { limited, unlimited }: PowerCurves,
  { rfChains, txAntennas }: Pick<PowerProblem, 'rfChains' | 'txAntennas'>,
): PowerSeries[] {
  return [
    { name: `Optimum, $M$ = ${rfChains}`, look: OPTIMUM_LOOK, points: limited },
    {
      name: rfChains < txAntennas ? 'Optimum, $M$ = $N_T$' : 'Other distances',
      look: UNLIMITED_LOOK,
      points: [],
    },
    ...unlimited.map(({ minDistance, points }) => ({
      name: `Optimum, $d_min$ = ${minDistance}, $M$ = $N_T$`,
      tag: `$d_min$ = ${minDistance}`,
      isUnlisted: true,
      look: UNLIMITED_LOOK,
      points,
    })),
  ];
}

/** The schemes of the paper's power figure, at whole targets. The lowest marker is hollow, so that those on top of it show. */
export function schemeSeries(problem: PowerProblem, greatestRate: number, isHuffman: boolean): PowerSeries[] {
  return (['ee-hssk', 'hssk', 'gssk'] as const).map((scheme) => ({
    name: schemes[scheme].name + (scheme === 'ee-hssk' && !isHuffman ? ', Huffman' : ''),
    look: { ...schemeLooks[scheme], dash: null, hollow: scheme === 'gssk' },
    points: achievedPoints(scheme, problem, greatestRate),
  }));
}

export function designSeries(design: RatePower, { scheme }: Settings): PowerSeries {
  return {
    name: 'This design',
    look: { ...schemeLooks[scheme], dash: null, isLarge: true },
    points: [design],
  };
}

/** The pins that have a place here. A power that counts antennas says nothing of QAM points, nor theirs of it. */
export function pinSeries(pins: readonly Pin[], view: Settings, isOnOff: boolean): PowerSeries[] {
  return withColours(pins).flatMap((pin) => {
    const design = pin.hidden ? null : attempt(() => designOf(pin.settings));
    if (!design || design instanceof Refusal || design.isOnOff !== isOnOff) return [];
    const { name, isUserText, look } = pinLabel(pin, view);
    return [{ name, isUserText, look: { ...look, dash: null, isLarge: true }, points: [design] }];
  });
}

/** The rates beyond the greatest. */
function beyondCapacity(capacity: number, limits: RatePower): Series {
  const x = Math.min(capacity, limits.rate);
  const text = `greatest rate ${brief(capacity)}${capacity > limits.rate ? ' →' : ''}`;
  return {
    name: text,
    kind: 'region',
    look: { colour: 'faint', shape: null, dash: null },
    points: [
      { x, y: 0, label: { text, side: x > 0.4 * limits.rate ? 'above left' : 'above right' } },
      { x: limits.rate, y: 0 },
      { x: limits.rate, y: limits.power },
      { x, y: limits.power },
    ],
  };
}

export function powerPlot(
  series: readonly PowerSeries[],
  limits: RatePower,
  capacity: number | null,
  isOnOff = true,
): PlotContent {
  const plotted = series.map((each) => ({
    ...each,
    points: each.points.map(({ rate, power }) => ({
      x: rate,
      y: power,
      ...(each.look.shape && {
        lines: () => [plainName(each), `${bitsText(rate)} at power ${significant(power)}`],
      }),
    })),
  }));
  return {
    x: { label: 'Rate (bits per symbol)', domain: [0, limits.rate], kind: 'whole' },
    y: { label: isOnOff ? 'Power (antennas on)' : 'Power (mean energy)', domain: [0, limits.power] },
    series: capacity === null ? plotted : [beyondCapacity(capacity, limits), ...plotted],
  };
}
