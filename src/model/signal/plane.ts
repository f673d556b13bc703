/** A place in the picture, in units in which the complex noise has variance 1. */
export type Point = readonly [x: number, y: number];

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

const difference = (a: Float64Array, b: Float64Array): Float64Array => a.map((part, at) => part - b[at]);

/** A direction that keeps less than this share of its length lies along the axes found so far. */
const IN_LINE = 1e-7;

/** The first two orthonormal axes that Gram–Schmidt finds among `directions`. */
function axesAmong(directions: readonly Float64Array[]): Float64Array[] {
  const axes: Float64Array[] = [];
  for (const direction of directions) {
    const rest = axes.reduce((left, axis) => {
      const along = dot(left, axis);
      return left.map((part, at) => part - along * axis[at]);
    }, direction);
    const length = Math.sqrt(dot(rest, rest));
    if (length > IN_LINE * Math.sqrt(dot(direction, direction))) axes.push(rest.map((part) => part / length));
    if (axes.length === 2) break;
  }
  return axes;
}

/**
 * The orthogonal projection onto a plane through `origin` and one or two `others`, with the first of them on the
 * positive x axis. Where they span no plane, any perpendicular axis completes it.
 */
export function planeThrough(
  origin: Float64Array,
  others: readonly Float64Array[],
): (vector: Float64Array) => Point {
  const spares = [0, 1].map((axis) => origin.map((_, at) => Number(at === axis)));
  const [x, y] = axesAmong([...others.map((other) => difference(other, origin)), ...spares]);
  const [x0, y0] = [dot(origin, x), dot(origin, y)];
  return (vector) => [dot(vector, x) - x0, dot(vector, y) - y0];
}
