import { OPACITY, type PlotAxis, type PlotSeries } from '../plots/plot';
import { at, pair, type Axes } from './coordinates';
import { escapeTex } from './escapeTex';
import { markStyle, type Shape } from './plotMarks';
import { typeset } from './typeset';

type Area = PlotSeries<{ shade?: number; shape: Shape | null }>;

export function regionLines({ points }: Area, colour: string, { x, y }: Axes): string[] {
  const within = (value: number, { domain: [low, high] }: PlotAxis): number =>
    Math.min(high, Math.max(low, value));
  const corners = points.map((point) => at(within(point.x, x), within(point.y ?? 0, y)));
  return [`\\fill[${colour}, opacity=0.16] ${corners.join(' -- ')} -- cycle;`];
}

/** In inches: a character of a box's text, and its height. */
const [CHARACTER, LINE] = [0.06, 0.12];

/** A box carries its text only where there is room. */
export function boxLines(
  { name, look: { shade = 1, shape }, points, isUnlisted }: Area,
  colour: string,
  plot: Axes,
): string[] {
  const fillOf = (isRough = false): string =>
    `${colour}!${Math.round(100 * shade * (isRough ? OPACITY.rough : 1))}`;
  const inches = ([from, to]: readonly [number, number], { domain }: PlotAxis, length: number): number =>
    (length * (to - from)) / (domain[1] - domain[0]);
  const boxes = points.flatMap(({ box, isRough = false }) => {
    if (!box) return [];
    const { x, y, text } = box;
    const fits =
      text &&
      inches(x, plot.x, plot.width) > CHARACTER * text.length &&
      inches(y, plot.y, plot.height) > LINE;
    const [across, middle, lift] = [
      (x[0] + x[1]) / 2,
      (y[0] + y[1]) / 2,
      shape && fits ? (y[1] - y[0]) / 5 : 0,
    ];
    const hasMark =
      shape && Math.min(inches(x, plot.x, plot.width), inches(y, plot.y, plot.height) / 2) > LINE;
    return [
      `\\filldraw[fill=${fillOf(isRough)}, draw=white] ${at(x[0], y[0])} rectangle ${at(x[1], y[1])};`,
      ...(hasMark
        ? [`\\draw[${colour}] plot[${markStyle(shape, isRough)}] coordinates {${at(across, middle + lift)}};`]
        : []),
      ...(fits ? [`\\node[font=\\footnotesize] at ${at(across, middle - lift)} {${escapeTex(text)}};`] : []),
    ];
  });
  return [
    ...boxes,
    // An axis with no plot in it ignores its limits.
    `\\addplot[draw=none, forget plot] coordinates {(${pair(plot.x.domain[0], plot.y.domain[0])})};`,
    ...(isUnlisted
      ? []
      : [
          `\\addlegendimage{${shape ? `${colour}, only marks, ${markStyle(shape, false)}` : `area legend, fill=${fillOf()}, draw=none`}}`,
          `\\addlegendentry{${typeset(name)}}`,
        ]),
  ];
}
