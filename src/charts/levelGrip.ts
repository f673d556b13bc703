import type { Plot } from './Axes';
import type { Box } from './placeLabels';

const [WIDTH, HEIGHT, INSET] = [50, 18, 4];
/** A curve slopes, so it needs this much room on each side of where it meets the level. */
const CLEARANCE = 12;

/** The level's grip: at the first place along its line that hides no crossing, and never over the axis. */
export function levelGrip(
  levelY: number,
  crossings: readonly number[],
  { left, right, bottom }: Pick<Plot, 'left' | 'right' | 'bottom'>,
): Box {
  let x = left + INSET;
  for (const crossing of crossings.toSorted((a, b) => a - b))
    if (crossing < x + WIDTH + CLEARANCE) x = Math.max(x, crossing + CLEARANCE);
  return {
    x: x + WIDTH <= right ? x : left + INSET,
    y: Math.min(levelY - HEIGHT / 2, bottom - HEIGHT),
    width: WIDTH,
    height: HEIGHT,
  };
}
