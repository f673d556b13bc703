import type { ChannelSpec } from '../channels/channel';
import { countOnes } from '../codes/binomial';
import type { Design } from '../schemes/design';
import type { Row } from './listedPairs';
import { PairCounter, type PairClass } from './pairCounter';
import { emptyGeometry } from './pairGeometry';

/** As `listedPairs`, for on-off symbols on a channel where only Hamming distances matter. It needs no `Constellation`. */
export function onOffPairs(design: Design, channel: ChannelSpec, rows: readonly Row[]): PairClass[] {
  const signals = design.signals(Number(design.size));
  // Two halves of 32 antennas for each symbol.
  const words = new Int32Array(2 * signals.length);
  signals.forEach(({ antennas }, symbol) => {
    for (let at = 0; at < antennas.length; at++) words[2 * symbol + (antennas[at] >> 5)] |= 1 << antennas[at];
  });
  let total = 0;
  const classes = design.lengths.map(({ length, count }) => ({ length, end: (total += Number(count)) }));
  const counter = new PairCounter(channel);
  const histogram = new Int32Array(design.txAntennas + 1);
  const geometry = emptyGeometry();
  for (const [sent, standsFor] of rows) {
    const [low, high] = [words[2 * sent], words[2 * sent + 1]];
    const sentLength = classes[classes.findIndex(({ end }) => sent < end)].length;
    geometry.energy = signals[sent].antennas.length;
    let competitor = 0;
    for (const { length, end } of classes) {
      for (histogram.fill(0); competitor < end; competitor++)
        histogram[countOnes(words[2 * competitor] ^ low) + countOnes(words[2 * competitor + 1] ^ high)]++;
      for (let distance = 1; distance < histogram.length; distance++) {
        geometry.distanceSquared = distance;
        if (histogram[distance] > 0)
          counter.add(geometry, sentLength, length, standsFor * histogram[distance]);
      }
    }
  }
  return counter.classes;
}
