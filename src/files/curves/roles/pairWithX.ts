import { saysDb, tagOf } from '../names';
import type { Column } from '../table';

/** The x of each column: the one under its heading, or with its tag, or else the nearest on its left. */
export function pairWithX(columns: Column[], xs: Column[]): Map<Column, Column> {
  const isX = new Set(xs);
  const unique = (keyOf: (x: Column) => string | undefined): Map<string | undefined, Column | null> => {
    const found = new Map<string | undefined, Column | null>();
    for (const x of xs) if (keyOf(x)) found.set(keyOf(x), found.has(keyOf(x)) ? null : x);
    return found;
  };
  const [byHeading, byTag] = [unique((x) => x.heading), unique((x) => tagOf(x.name))];
  // Where each x follows its curve, as in Y, X, Y, X, the nearest is on the right.
  const isReversed = !isX.has(columns[0]) && isX.has(columns[columns.length - 1]);
  let [nearest] = xs;
  return new Map(
    (isReversed ? columns.toReversed() : columns).map((column) => {
      if (isX.has(column)) nearest = column;
      return [column, byHeading.get(column.heading) ?? byTag.get(tagOf(column.name)) ?? nearest];
    }),
  );
}

/** Of `snr` and `snr_estimate` side by side, only one is x, unless a curve has the other's tag or heading. */
export function withoutSpares(xs: Column[], columns: Column[]): Column[] {
  const isX = new Set(xs);
  const keyOf = ({ name, heading }: Column): string => `${heading}\n${tagOf(name)}`;
  const wanted = new Set(columns.filter((column) => !isX.has(column) && tagOf(column.name)).map(keyOf));
  const kept: Column[] = [];
  for (const [at, column] of columns.entries()) {
    if (!isX.has(column)) continue;
    if (!isX.has(columns[at - 1]) || wanted.has(keyOf(column))) kept.push(column);
    else if (saysDb(column.name) && !tagOf(column.name) && !saysDb(columns[at - 1].name))
      kept.splice(-1, 1, column);
  }
  return kept;
}
