import { use, type ReactNode } from 'react';
import type { RatePower } from '../model/shaping/frontier';
import { bitsText, brief, significant } from '../settings/format';
import type { Plot } from './Axes';
import { Chart } from './Chart';
import { Printing, type Series } from './drawing';
import { Handle } from './Handle';
import type { LegendEntry } from './layOutLegend';
import { plainName } from './legendNames';
import type { Look } from './looks';
import { Line, Marker } from './marks';
import { boxAround, holds, LABEL_HEIGHT, overlaps, type Box } from './placeLabels';
import { SvgMaths } from './Maths';
import type { Pixel } from './size';

export interface PowerSeries {
  name: string;
  isUserText?: boolean;
  /** For a single design, which would be lost among the schemes' markers. */
  isLarge?: boolean;
  look: Look;
  points: readonly RatePower[];
  /** Written at the curve's end. */
  tag?: string;
}

interface Props {
  series: readonly PowerSeries[];
  legend: readonly LegendEntry[];
  limits: RatePower;
  powerLabel?: string;
  capacity: number | null;
  /** `target` is the requested point on the optimum, and `achieved` the point that the mapping reaches. */
  target: RatePower;
  achieved: (RatePower & { look: Look }) | null;
  onMove: (to: RatePower) => void;
  onStep: (direction: number) => void;
}

export function PowerChart({
  series,
  legend,
  limits,
  powerLabel = 'Power (antennas on)',
  capacity,
  target,
  achieved,
  onMove,
  onStep,
}: Props): ReactNode {
  const isInside = ({ rate, power }: RatePower): boolean =>
    rate <= limits.rate + 1e-9 && power <= limits.power;
  const hotspots = series
    .filter(({ look }) => look.shape !== null)
    .flatMap(({ name, isUserText, points }) =>
      points.filter(isInside).map(({ rate, power }) => ({
        x: rate,
        y: power,
        lines: () => [plainName({ name, isUserText }), `${bitsText(rate)} at power ${significant(power)}`],
      })),
    );

  function operatingPoint(plot: Plot): ReactNode {
    const pixel = ({ rate, power }: RatePower): Pixel => [
      plot.x(Math.min(rate, limits.rate)),
      plot.y(Math.min(power, limits.power)),
    ];
    const [x, y] = pixel(target);
    return (
      <>
        {achieved && isInside(achieved) && (
          <>
            <Tether ring={[x, y]} achieved={pixel(achieved)} />
            <Marker at={pixel(achieved)} look={achieved.look} scale={1.55} />
          </>
        )}
        <Handle
          label="Operating point"
          value={target.rate}
          limits={[1, Math.max(limits.rate, target.rate)]}
          valueText={bitsText(target.rate)}
          onDrag={([toX, toY]) =>
            onMove({ rate: Math.min(limits.rate, plot.x.invert(toX)), power: plot.y.invert(toY) })
          }
          onStep={onStep}
        >
          <circle cx={x} cy={y} r={20} fill="transparent" />
          <circle className="ring" cx={x} cy={y} r={8.5} />
          <text
            className="small"
            x={Math.min(x + 6, plot.right - 32)}
            y={y + 22 < plot.bottom ? y + 22 : y - 24}
          >
            target
          </text>
        </Handle>
      </>
    );
  }

  return (
    <Chart
      label="Power against rate"
      x={{ label: 'Rate (bits per symbol)', domain: [0, limits.rate], kind: 'whole' }}
      y={{ label: powerLabel, domain: [0, limits.power] }}
      legend={legend}
      series={() => plotted(series, achieved, capacity, limits)}
      hotspots={hotspots}
      above={operatingPoint}
    >
      {(plot) => (
        <>
          {capacity !== null && <Capacity plot={plot} capacity={capacity} />}
          {series.map(({ look, points, isLarge }, layer) => {
            const pixels = points.map(({ rate, power }): Pixel => [plot.x(rate), plot.y(power)]);
            return (
              <g key={layer}>
                <Line through={pixels} look={look} />
                {look.shape &&
                  pixels.map((at, i) => <Marker key={i} at={at} look={look} scale={isLarge ? 1.4 : 1} />)}
              </g>
            );
          })}
          {placeTags(series, plot, [plot.x(target.rate), plot.y(target.power)]).map(({ tag, box }) => (
            <g key={tag} className="tag">
              <rect {...box} rx={4} fill="var(--surface)" />
              <text className="quiet small" x={box.x + box.width / 2} y={box.y + 11} textAnchor="middle">
                <SvgMaths>{tag}</SvgMaths>
              </text>
            </g>
          ))}
        </>
      )}
    </Chart>
  );
}

/** The curves that have tags share one entry of the legend, as on the screen. */
function plotted(
  series: readonly PowerSeries[],
  achieved: Props['achieved'],
  capacity: number | null,
  limits: RatePower,
): Series[] {
  const design = achieved && {
    name: 'This design',
    isLarge: true,
    look: { ...achieved.look, dash: null },
    points: [achieved],
  };
  const curves = [...series, ...(design ? [design] : [])].map((each: PowerSeries) => ({
    ...each,
    isUnlisted: each.tag !== undefined,
    points: each.points.map(({ rate, power }) => ({ x: rate, y: power })),
  }));
  const tagged = series.find(({ tag }) => tag);
  const corners =
    capacity === null || capacity >= limits.rate
      ? []
      : [
          [capacity, 0],
          [limits.rate, 0],
          [limits.rate, limits.power],
          [capacity, limits.power],
        ];
  const band: Series = {
    name: `greatest rate ${brief(capacity ?? 0)}`,
    kind: 'region',
    look: { colour: 'faint', shape: null, dash: null },
    points: corners.map(([x, y]) => ({ x, y })),
  };
  return [
    ...(corners.length > 0 ? [band] : []),
    ...curves,
    ...(tagged ? [{ name: 'Optimum, $M$ = $N_T$', look: tagged.look, points: [] }] : []),
  ];
}

const TAG_WIDTH = 50;

/**
 * Each tag goes just past the end of its curve, or else on the curve as far along as is free.
 * It hides no marker and no other tag, and another curve only where it must.
 */
function placeTags(
  series: readonly PowerSeries[],
  plot: Plot,
  [targetX, targetY]: Pixel,
): { tag: string; box: Box }[] {
  const pixelsOf = ({ points }: PowerSeries): Pixel[] =>
    points.map(({ rate, power }) => [plot.x(rate), plot.y(power)]);
  const frame = { x: plot.left, y: plot.top, width: plot.right - plot.left, height: plot.bottom - plot.top };
  const taken = [
    ...series.flatMap((each) => (each.look.shape ? pixelsOf(each).map((at) => boxAround(at, 4)) : [])),
    { x: targetX - 10, y: targetY - 10, width: 54, height: 36 },
  ];
  return series.flatMap((own) => {
    if (!own.tag) return [];
    const along = pixelsOf(own).toReversed();
    const past = along
      .slice(0, 1)
      .flatMap(([x, y]) => [0, -20, 20].map((shift): Pixel => [x + shift, y - 12]));
    const free = [...past, ...along]
      .map(([x, y]) => ({
        x: x - TAG_WIDTH / 2,
        y: y - LABEL_HEIGHT / 2,
        width: TAG_WIDTH,
        height: LABEL_HEIGHT,
      }))
      .filter((box) => holds(frame, box) && !taken.some((other) => overlaps(box, other)));
    const lines = series
      .filter((other) => other !== own && other.tag)
      .flatMap(pixelsOf)
      .map((at) => boxAround(at, 2));
    const box = free.find((each) => !lines.some((line) => overlaps(each, line))) ?? free.at(0);
    if (box) taken.push(box);
    return box ? [{ tag: own.tag, box }] : [];
  });
}

function Capacity({ plot, capacity }: { plot: Plot; capacity: number }): ReactNode {
  const x = Math.min(plot.x(capacity), plot.right);
  const fitsLeft = x - plot.left > 115;
  return (
    <>
      <rect className="beyond" x={x} y={plot.top} width={plot.right - x} height={plot.bottom - plot.top} />
      {/* In a low plot the ring's own label lies here. */}
      {plot.bottom - plot.top > 100 && (
        <text
          className="readout quiet small"
          x={fitsLeft ? x - 4 : x + 4}
          y={plot.bottom - 5}
          textAnchor={fitsLeft ? 'end' : 'start'}
        >
          greatest rate {brief(capacity)}
          {plot.x(capacity) > plot.right + 1 && ' →'}
        </text>
      )}
    </>
  );
}

/** Joins the ring to the achieved point. An export has no ring. */
function Tether({ ring, achieved }: { ring: Pixel; achieved: Pixel }): ReactNode {
  if (use(Printing)) return null;
  return <Line through={[ring, achieved]} look={{ colour: 'ink', shape: null, dash: '', width: 1.5 }} />;
}
