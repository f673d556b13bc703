/** Filled and hollow. */
const MARKS = {
  circle: ['*', 'o'],
  square: ['square*', 'square'],
  triangle: ['triangle*', 'triangle'],
  diamond: ['diamond*', 'diamond'],
  star: ['five star*', 'five star'],
  cross: ['wide cross*', 'wide cross'],
  wye: ['wide wye*', 'wide wye'],
  hourglass: ['hourglass*', 'hourglass'],
};

export type Shape = keyof typeof MARKS;

type Corner = [degrees: number, radius: number];

/** TikZ's own star and plus are bare strokes, with no hollow form, so these are declared in the picture. */
const OUTLINES: Partial<Record<Shape, Corner[]>> = {
  star: [18, 90, 162, 234, 306].flatMap((tip): Corner[] => [
    [tip, 1.2],
    [tip + 36, 0.5],
  ]),
  cross: [0, 90, 180, 270].flatMap((arm): Corner[] => [
    [arm - 18, 1],
    [arm + 18, 1],
    [arm + 45, 0.44],
  ]),
  wye: [30, 150, 270].flatMap((arm): Corner[] => [
    [arm - 22, 1],
    [arm + 22, 1],
    [arm + 60, 0.43],
  ]),
  hourglass: [90, 270].flatMap((half): Corner[] => [
    [half - 42, 1.05],
    [half + 42, 1.05],
    [half + 90, 0.18],
  ]),
};

export function declareMarks(shapes: readonly (Shape | null)[]): string[] {
  return [...new Set(shapes)].flatMap((shape) => {
    const corners = shape && OUTLINES[shape];
    if (!corners) return [];
    const path = corners.map(
      ([degrees, radius], i) =>
        `\\pgfpath${i === 0 ? 'move' : 'line'}to{\\pgfqpointpolar{${degrees}}{${radius}\\pgfplotmarksize}}`,
    );
    const [filled, hollow] = MARKS[shape];
    const outline = `\\${shape}outline`;
    return [
      `\\def${outline}{${path.join('')}\\pgfpathclose}`,
      `\\pgfdeclareplotmark{${filled}}{${outline}\\pgfusepathqfillstroke}`,
      `\\pgfdeclareplotmark{${hollow}}{${outline}\\pgfusepathqstroke}`,
    ];
  });
}

export function markStyle(shape: Shape | null, isHollow: boolean): string {
  if (!shape) return 'mark=none';
  const size = shape === 'circle' || shape === 'square' ? 1.8 : 2.4;
  return `mark=${MARKS[shape][isHollow ? 1 : 0]}, mark size=${size}pt, mark options={solid, semithick}`;
}
