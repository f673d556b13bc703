import { use, type ReactNode } from 'react';
import type { RatePower } from '../model/shaping/frontier';
import { bitsText } from '../settings/format';
import type { Plot } from './Axes';
import { Chart } from './Chart';
import { Printing, type PlotContent } from './drawing';
import { Handle } from './Handle';
import type { LegendEntry } from './layOutLegend';
import { Line } from './marks';
import type { Pixel } from './size';

interface Props {
  plot: PlotContent;
  legendFoot: readonly LegendEntry[];
  /** `target` is the requested point on the optimum, and `achieved` the point that the mapping reaches. */
  target: RatePower;
  achieved: RatePower | null;
  onMove: (to: RatePower) => void;
  onStep: (direction: number) => void;
}

/** Power against rate, with a ring that moves the target. */
export function PowerChart({
  plot: content,
  legendFoot,
  target,
  achieved,
  onMove,
  onStep,
}: Props): ReactNode {
  const [mostRate, mostPower] = [content.x.domain[1], content.y.domain[1]];
  const pixelOf = ({ rate, power }: RatePower, plot: Plot): Pixel => [
    plot.x(Math.min(rate, mostRate)),
    plot.y(Math.min(power, mostPower)),
  ];

  function operatingPoint(plot: Plot): ReactNode {
    const [x, y] = pixelOf(target, plot);
    return (
      <>
        {achieved && achieved.rate <= mostRate && achieved.power <= mostPower && (
          <Tether ring={[x, y]} achieved={pixelOf(achieved, plot)} />
        )}
        <Handle
          label="Operating point"
          value={target.rate}
          limits={[1, Math.max(mostRate, target.rate)]}
          valueText={bitsText(target.rate)}
          onDrag={([toX, toY]) =>
            onMove({ rate: Math.min(mostRate, plot.x.invert(toX)), power: plot.y.invert(toY) })
          }
          onStep={onStep}
        >
          <circle cx={x} cy={y} r={20} fill="transparent" />
          <circle className="ring" cx={x} cy={y} r={8.5} />
          <text className="small" x={Math.min(x + 10, plot.right - 32)} y={Math.min(y + 22, plot.bottom - 4)}>
            target
          </text>
        </Handle>
      </>
    );
  }

  return (
    <Chart
      label="Power against rate"
      {...content}
      legendFoot={legendFoot}
      handles={operatingPoint}
      keptClear={(plot) => {
        const [x, y] = pixelOf(target, plot);
        return [{ x: x - 10, y: y - 10, width: 54, height: 36 }];
      }}
    />
  );
}

/** Joins the ring to the achieved point. An export has no ring. */
function Tether({ ring, achieved }: { ring: Pixel; achieved: Pixel }): ReactNode {
  if (use(Printing)) return null;
  return <Line through={[ring, achieved]} look={{ colour: 'ink', shape: null, dash: '', width: 1.5 }} />;
}
