import type { System } from '../simulation/system';
import type { Design } from '../schemes/design';
import type { PairGeometry } from './pairGeometry';
import type { Rivals } from './rivals';

/** Ordered pairs of symbols that are alike for every bound. */
export interface PairClass extends PairGeometry {
  sentLength: number;
  rivalLength: number;
  pairs: number;
}

/** Up to this size, all pairs are counted at once. */
const COUNTED_AT_ONCE = 2048;
const PAIRS_PER_SLICE = 4_000_000;
const PAIRS_PER_SAMPLE = 1_000_000;

/** How many slices `pairSlice` cuts a design into, so that no job holds a worker for long. */
export function sliceCount(design: Design): number {
  const size = Number(design.size);
  return size <= COUNTED_AT_ONCE ? 1 : Math.ceil(size ** 2 / PAIRS_PER_SLICE);
}

/** The exact pairs whose sent symbol is in one slice. All the slices together are the whole spectrum. */
export function pairSlice(system: System, rivals: Rivals, slice: number): PairClass[] {
  const rows: Row[] = [];
  const slices = sliceCount(system.design);
  for (let sent = slice; sent < system.constellation.code.size; sent += slices)
    rows.push({ sent, standsFor: 1 });
  return countPairs(system, rivals, rows);
}

/** The whole spectrum: exact for a small design, else estimated from rows spread over each run. */
export function pairSample(system: System, rivals: Rivals): PairClass[] {
  const { design } = system;
  if (sliceCount(design) === 1) return pairSlice(system, rivals, 0);
  const rowsPerGroup = Math.max(2, Math.floor(PAIRS_PER_SAMPLE / Number(design.size) / design.groups.length));
  const rows: Row[] = [];
  let first = 0;
  for (const group of design.groups) {
    const size = Number(group.count);
    const taken = Math.min(size, rowsPerGroup);
    for (let i = 0; i < taken; i++) {
      // Golden-ratio steps, because even ones would fall in step with a QAM grid.
      const place = taken === size ? i : Math.floor((((i + 1) * 0.6180339887) % 1) * size);
      rows.push({ sent: first + place, standsFor: size / taken });
    }
    first += size;
  }
  return countPairs(system, rivals, rows);
}

export function mergePairs(classes: readonly PairClass[]): PairClass[] {
  const merged = new Map<string, PairClass>();
  for (const next of classes) {
    const key = `${next.sentLength} ${next.rivalLength} ${next.spread} ${next.offset}`;
    merged.set(key, { ...next, pairs: next.pairs + (merged.get(key)?.pairs ?? 0) });
  }
  return [...merged.values()];
}

interface Row {
  sent: number;
  standsFor: number;
}

function countPairs({ constellation: { code } }: System, rivals: Rivals, rows: readonly Row[]): PairClass[] {
  const bySentClass = Array.from(code.classLengths, () => new Map<number, number>());
  for (const { sent, standsFor } of rows) {
    const pairs = bySentClass[code.classOf[sent]];
    const { classes, counts } = rivals.countRow(sent);
    classes.forEach((rivalClass, at) =>
      pairs.set(rivalClass, (pairs.get(rivalClass) ?? 0) + standsFor * counts[at]),
    );
  }
  return bySentClass.flatMap((byRivalClass, sentClass) =>
    [...byRivalClass].map(([rivalClass, pairs]) => ({
      ...rivals.describe(rivals.geometryOf(rivalClass)),
      sentLength: code.classLengths[sentClass],
      rivalLength: rivals.lengthOf(rivalClass),
      pairs,
    })),
  );
}
