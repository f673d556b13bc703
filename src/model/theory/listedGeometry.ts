import { dotSymbol, type Constellation } from '../alphabets/constellation';
import type { ChannelSpec } from '../channels/channel';
import { steeringVector } from '../channels/lineOfSight';
import { correlate, emptyGeometry, timesJ, type PairGeometry } from './pairGeometry';

/** The geometry between one listed symbol and each other, from one sparse product a pair. */
export class ListedGeometry {
  private readonly constellation: Constellation;
  private readonly channel: ChannelSpec;
  /** By symbol: xᴴ·R_t·x, and the two parts of what the line of sight makes of x. */
  private readonly normsSquared: Float64Array;
  private readonly sums: [Float64Array, Float64Array];
  /** The sent symbol x, R_t·x and j·x. */
  private readonly vector: Float64Array;
  private readonly correlated: Float64Array;
  private readonly rotated: Float64Array;
  private readonly geometry = emptyGeometry();
  private sent = 0;

  constructor(constellation: Constellation, channel: ChannelSpec) {
    const { code, dimensions, parts, start, entryDimension, entryValue } = constellation;
    this.constellation = constellation;
    this.channel = channel;
    [this.vector, this.correlated, this.rotated] = [0, 1, 2].map(() => new Float64Array(dimensions));
    this.normsSquared = new Float64Array(code.size);
    this.sums = [new Float64Array(code.size), new Float64Array(code.size)];
    const steering = steeringVector(channel.phaseStep);
    for (let symbol = 0; symbol < code.size; symbol++) {
      this.normsSquared[symbol] = constellation.energyOf(symbol);
      for (let entry = start[symbol]; channel.riceFactor > 0 && entry < start[symbol + 1]; entry++) {
        const part = entryDimension[entry] % parts;
        const phase = (2 * (entryDimension[entry] - part)) / parts;
        this.sums[part][symbol] += entryValue[entry] * steering[phase];
        this.sums[1 - part][symbol] += entryValue[entry] * steering[phase + 1] * (1 - 2 * part);
      }
      if (channel.txCorrelation === 0) continue;
      this.send(symbol);
      this.normsSquared[symbol] = dotSymbol(constellation, symbol, this.correlated);
    }
  }

  send(symbol: number): void {
    const { constellation, vector } = this;
    this.sent = symbol;
    if (this.channel.coherence !== null) this.geometry.energy = constellation.energyOf(symbol);
    vector.fill(0);
    constellation.addTo(symbol, 1, vector);
    correlate(vector, constellation.parts, this.channel.txCorrelation, this.correlated);
    timesJ(vector, constellation.parts, this.rotated);
  }

  /** Rounding must not take two close symbols to no distance at all. */
  distanceSquaredTo(competitor: number): number {
    return Math.max(
      1e-14 * this.normsSquared[this.sent],
      this.normsSquared[this.sent] +
        this.normsSquared[competitor] -
        2 * dotSymbol(this.constellation, competitor, this.correlated),
    );
  }

  /** The object returned is used again by the next call. Fields that do not matter on this channel stay zero. */
  to(competitor: number): PairGeometry {
    const { geometry, sent, normsSquared, sums, channel } = this;
    geometry.distanceSquared = this.distanceSquaredTo(competitor);
    if (channel.riceFactor > 0)
      geometry.sumSquared =
        (sums[0][sent] - sums[0][competitor]) ** 2 + (sums[1][sent] - sums[1][competitor]) ** 2;
    if (channel.fixedError > 0) {
      geometry.energy = normsSquared[sent];
      geometry.crossReal = (geometry.distanceSquared + normsSquared[sent] - normsSquared[competitor]) / 2;
      geometry.crossImag = dotSymbol(this.constellation, competitor, this.rotated);
    }
    return geometry;
  }
}
