import { use, type ReactNode } from 'react';
import { scientific } from '../settings/format';
import type { Plot } from './Axes';
import { PrintsLevel } from './drawing';
import { Handle } from './Handle';
import { levelGrip } from './levelGrip';
import { colourOf, type Look } from './looks';

interface Props {
  series: readonly { look: Look; reading: { value: number } | null }[];
  plot: Plot;
  floor: number;
  level: number;
  onLevel: (level: number) => void;
}

const HIGHEST_LEVEL = 0.5;

/** Levels go 1, 2, 5, 10: three steps a decade. */
function levelAt(step: number, floor: number): number {
  return Math.min(HIGHEST_LEVEL, Math.max(floor, Number((10 ** (Math.round(step) / 3)).toPrecision(1))));
}

/** The error rate at which curves are read, with a tick where each meets it. */
export function LevelLine({ series, plot, floor, level, onLevel }: Props): ReactNode {
  const { x, y, left, right } = plot;
  const ticks = series
    .flatMap(({ reading, look }) => (reading ? [{ at: x(reading.value), look }] : []))
    .filter(({ at }) => at >= left && at <= right);
  const grip = levelGrip(
    y(level),
    ticks.map(({ at }) => at),
    plot,
  );
  const marks = (
    <>
      <path className="level" d={`M${left},${y(level)}H${right}`} />
      {ticks.map(({ at, look }, i) => (
        <path key={i} d={`M${at},${y(level) - 5}v10`} stroke={colourOf(look)} strokeWidth={2} />
      ))}
      <rect className="grip" {...grip} rx={grip.height / 2} />
      <text className="small" x={grip.x + grip.width / 2} y={grip.y + 13} textAnchor="middle">
        {scientific(level)}
      </text>
    </>
  );
  return (
    <Handle
      label="Level"
      value={level}
      limits={[floor, HIGHEST_LEVEL]}
      valueText={scientific(level)}
      printed={use(PrintsLevel) && marks}
      onDrag={([, to]) => onLevel(levelAt(3 * Math.log10(y.invert(to)), floor))}
      onStep={(direction) => onLevel(levelAt(3 * Math.log10(level) + direction, floor))}
    >
      <rect x={left} y={y(level) - 12} width={right - left} height={24} fill="transparent" />
      {marks}
    </Handle>
  );
}
