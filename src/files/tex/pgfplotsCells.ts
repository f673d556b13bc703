import type { PlotAxis, PlotPoint } from '../plots/plot';
import { at, pair, type Axes } from './coordinates';

/** In inches, what a cell's figure needs. */
const [FIGURE_WIDTH, FIGURE_HEIGHT] = [0.27, 0.14];

/** The shade tells a cell's size, and a stroke across its corner a negative sign. Small cells do not all carry their figure. */
export function cellLines(points: readonly PlotPoint[], colour: string, plot: Axes): string[] {
  const widest = Math.max(0.5, ...points.map(({ z = 0 }) => Math.abs(z)));
  const span = ({ domain: [low, high] }: PlotAxis): number => high - low;
  const across = Math.ceil((FIGURE_WIDTH * span(plot.x)) / plot.width);
  const up = Math.ceil((FIGURE_HEIGHT * span(plot.y)) / plot.height);
  const cells = points.map(({ x, y, z = 0 }) => ({ x, y: y ?? 0, z }));
  return [
    ...cells.flatMap(({ x, y, z }) => [
      `\\fill[${colour}!${Math.round(5 + (55 * Math.abs(z)) / widest)}] ${at(x - 0.48, y - 0.48)} rectangle ${at(x + 0.48, y + 0.48)};`,
      ...(z < 0 ? [`\\draw[thin] ${at(x - 0.48, y + 0.2)} -- ${at(x - 0.2, y + 0.48)};`] : []),
    ]),
    ...cells
      .filter(({ x, y }) => x % across === 0 && y % up === 0)
      .map(
        ({ x, y, z }) =>
          `\\node[font=\\footnotesize] at ${at(x, y)} {$${(Number(z.toFixed(1)) + 0).toFixed(1)}$};`,
      ),
    // An axis with no plot in it ignores its limits.
    `\\addplot[draw=none, forget plot] coordinates {(${pair(plot.x.domain[0], plot.y.domain[0])})};`,
  ];
}
