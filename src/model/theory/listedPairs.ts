import type { Constellation } from '../alphabets/constellation';
import type { ChannelSpec } from '../channels/channel';
import { actsAsKnownRayleigh } from '../channels/fadingEffects';
import type { Design } from '../schemes/design';
import { ListedGeometry } from './listedGeometry';
import { PairCounter, type PairClass } from './pairCounter';
import { emptyGeometry } from './pairGeometry';

/** Up to this size, all pairs are counted at once. */
export const COUNTED_AT_ONCE = 2048;
const PAIRS_PER_SLICE = 4_000_000;
const PAIRS_PER_SAMPLE = 1_000_000;
const HISTOGRAM_BINS = 16_384;

/** A sent symbol, and the number of symbols that it represents. */
export type Row = readonly [sent: number, standsFor: number];

/** How many slices `sliceRows` cuts a design into, so that no job holds a worker for long. */
export function sliceCount(design: Design): number {
  const size = Number(design.size);
  return size <= COUNTED_AT_ONCE ? 1 : Math.ceil(size ** 2 / PAIRS_PER_SLICE);
}

/** All the slices together hold each symbol once. */
export function sliceRows(design: Design, slice: number): Row[] {
  const rows: Row[] = [];
  for (let sent = slice, slices = sliceCount(design); sent < design.size; sent += slices)
    rows.push([sent, 1]);
  return rows;
}

/** A few symbols spread over each group, which stand for the rest. */
export function sampledRows({ size, groups }: Design, pairs = PAIRS_PER_SAMPLE): Row[] {
  const rowsPerGroup = Math.max(groups.length > 64 ? 1 : 2, Math.floor(pairs / Number(size) / groups.length));
  const rows: Row[] = [];
  let first = 0;
  for (const group of groups) {
    const count = Number(group.count);
    const taken = Math.min(count, rowsPerGroup);
    // Golden-ratio steps, because even ones would fall in step with a QAM grid. They run on from group to group,
    // or all of QSM's many groups would get the same points.
    for (let i = 0; i < taken; i++)
      rows.push([
        first + (taken === count ? i : Math.floor((((rows.length + 1) * 0.6180339887) % 1) * count)),
        count / taken,
      ]);
    first += count;
  }
  return rows;
}

/** Every pair whose sent symbol is in `rows`. */
export function listedPairs(
  constellation: Constellation,
  channel: ChannelSpec,
  rows: readonly Row[],
): PairClass[] {
  const { size, lengthOf, classSizes } = constellation.code;
  const geometry = new ListedGeometry(constellation, channel);
  const counter = new PairCounter(channel);
  // Where only a whole-numbered distance matters, a histogram of a row's distances spares most of the work.
  const histogram = actsAsKnownRayleigh(channel) ? new Int32Array(HISTOGRAM_BINS) : new Int32Array();
  const [seen, plain] = [[] as number[], emptyGeometry()];
  for (const [sent, standsFor] of rows) {
    geometry.send(sent);
    plain.energy = constellation.energyOf(sent);
    for (let competitor = 0, lengthClass = 0; competitor < size; lengthClass++) {
      const length = lengthOf[competitor];
      for (const end = competitor + classSizes[lengthClass]; competitor < end; competitor++) {
        if (competitor === sent) continue;
        const distanceSquared = geometry.distanceSquaredTo(competitor);
        if (distanceSquared >= histogram.length || distanceSquared !== (distanceSquared | 0))
          counter.add(geometry.to(competitor), lengthOf[sent], length, standsFor);
        else if (histogram[distanceSquared]++ === 0) seen.push(distanceSquared);
      }
      for (const distanceSquared of seen.splice(0)) {
        plain.distanceSquared = distanceSquared;
        counter.add(plain, lengthOf[sent], length, standsFor * histogram[distanceSquared]);
        histogram[distanceSquared] = 0;
      }
    }
  }
  return counter.classes;
}
