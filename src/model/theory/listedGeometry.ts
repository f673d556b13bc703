import { dotSymbol, type Constellation } from '../alphabets/constellation';
import type { ChannelSpec } from '../channels/channel';
import { correlate, emptyGeometry, sumOfPart, timesJ, type PairGeometry } from './pairGeometry';

/** The geometry between one listed symbol and each other, from one sparse product a pair. */
export class ListedGeometry {
  private readonly constellation: Constellation;
  private readonly channel: ChannelSpec;
  /** By symbol: xᴴ·R_t·x, and the two parts of Σ x. */
  private readonly spreads: Float64Array;
  private readonly sums: [Float64Array, Float64Array];
  /** The sent symbol x, R_t·x and j·x. */
  private readonly vector: Float64Array;
  private readonly correlated: Float64Array;
  private readonly turned: Float64Array;
  private readonly geometry = emptyGeometry();
  private sent = 0;

  constructor(constellation: Constellation, channel: ChannelSpec) {
    const { code, dimensions, parts } = constellation;
    this.constellation = constellation;
    this.channel = channel;
    [this.vector, this.correlated, this.turned] = [0, 1, 2].map(() => new Float64Array(dimensions));
    this.spreads = new Float64Array(code.size);
    this.sums = [new Float64Array(code.size), new Float64Array(code.size)];
    for (let symbol = 0; symbol < code.size; symbol++) {
      this.send(symbol);
      this.spreads[symbol] = dotSymbol(constellation, symbol, this.correlated);
      for (let part = 0; part < parts; part++) this.sums[part][symbol] = sumOfPart(this.vector, parts, part);
    }
  }

  send(symbol: number): void {
    const { constellation, vector } = this;
    this.sent = symbol;
    vector.fill(0);
    constellation.addTo(symbol, 1, vector);
    correlate(vector, constellation.parts, this.channel.txCorrelation, this.correlated);
    timesJ(vector, constellation.parts, this.turned);
  }

  /** Rounding must not take two close symbols to no distance at all. */
  spreadTo(rival: number): number {
    return Math.max(
      1e-14 * this.spreads[this.sent],
      this.spreads[this.sent] +
        this.spreads[rival] -
        2 * dotSymbol(this.constellation, rival, this.correlated),
    );
  }

  /** The object returned is used again by the next call. What the channel ignores stays zero. */
  to(rival: number): PairGeometry {
    const { geometry, sent, spreads, sums, channel } = this;
    geometry.spread = this.spreadTo(rival);
    if (channel.riceFactor > 0)
      geometry.offset = (sums[0][sent] - sums[0][rival]) ** 2 + (sums[1][sent] - sums[1][rival]) ** 2;
    if (channel.estimationError > 0) {
      geometry.energy = spreads[sent];
      geometry.overlap = (geometry.spread + spreads[sent] - spreads[rival]) / 2;
      geometry.twist = dotSymbol(this.constellation, rival, this.turned);
    }
    return geometry;
  }
}
