import { isOn, type WordMask } from '../alphabets/wordMask';
import { columnProducts, kernelMatrix, strideFor } from '../kernels/columnProducts';
import { gramOf } from './gramMatrix';
import { project, type RealMatrix } from './realMatrix';

/** U, with y as one more column. It lasts for one search, so all searches share it. */
export const flipFactor = kernelMatrix();

/**
 * The metric of an on-off word, less the sent word's, as ‖U·f − y‖² − ‖y‖², with U triangular and f = 1 at
 * each antenna that is flipped.
 *
 * A search can prune a branch only once its partial metric passes ‖y‖². With the channel's own Cholesky factor,
 * ‖y‖² is the whole noise energy, which grows with the antennas. But f² = f, so any amount can move between an
 * antenna's linear and square terms, which leaves each pivot of U free. Each is chosen to make its row of y zero
 * where that is possible.
 */
export class FlipMetric {
  /**
   * The antenna at each level, from the likeliest to be wrong to the least. The search starts at the last, so the
   * rows of y that cannot be made zero come late, where few branches are left to share them.
   */
  readonly antennaAt: Int32Array;
  /** By level: 1 where a flip switches the antenna on, and −1 where it switches it off. */
  readonly sign: Int32Array;
  /** By level: the antenna's linear term. */
  private readonly linear: Float64Array;
  private readonly snr: number;

  constructor(antennas: number, snr: number) {
    this.snr = snr;
    this.antennaAt = new Int32Array(antennas);
    this.sign = new Int32Array(antennas);
    this.linear = new Float64Array(antennas);
  }

  /** Builds `flipFactor` around the sent `word`, with a prior cost of `costPerAntenna` for each active antenna. Returns ‖y‖². */
  centreOn(channel: RealMatrix, word: WordMask, noise: Float64Array, costPerAntenna: number): number {
    const { antennaAt, sign, linear } = this;
    const gain = Math.sqrt(this.snr);
    for (let antenna = 0; antenna < sign.length; antenna++) {
      const term =
        (isOn(word, antenna) ? -1 : 1) * (costPerAntenna - 2 * gain * project(channel, antenna, noise));
      let level = antenna;
      for (; level > 0 && linear[level - 1] > term; level--) {
        linear[level] = linear[level - 1];
        antennaAt[level] = antennaAt[level - 1];
      }
      linear[level] = term;
      antennaAt[level] = antenna;
    }
    for (let level = 0; level < sign.length; level++) sign[level] = isOn(word, antennaAt[level]) ? -1 : 1;
    return this.factorise(gramOf(channel), flipFactor);
  }

  /** Cholesky's method, with each pivot chosen as it comes. */
  private factorise(gram: Float64Array, factor: Float64Array): number {
    const { antennaAt, sign, linear, snr } = this;
    const size = sign.length;
    const stride = strideFor(size);
    let radius = 0;
    for (let level = 0; level < size; level++) {
      const from = antennaAt[level] * stride;
      const row = level * stride;
      const earlier = columnProducts(factor, stride, level, level, size + 1 - level);
      const energy = snr * gram[from + antennaAt[level]];
      const square = energy - earlier[0];
      const linearRest = -linear[level] / 2 - earlier[size - level];
      // A small pivot would make the later rows prune badly, and with few receivers the ordinary Cholesky pivot is zero.
      const pivot = Math.max(Math.abs(square - 2 * linearRest), square, energy / 4);
      const inverse = 1 / Math.sqrt(pivot);
      const scale = snr * sign[level];
      for (let later = level + 1; later < size; later++)
        factor[row + later] =
          (scale * sign[later] * gram[from + antennaAt[later]] - earlier[later - level]) * inverse;
      const target = (linearRest + (pivot - square) / 2) * inverse;
      factor[row + level] = pivot * inverse;
      factor[row + size] = target;
      radius += target * target;
    }
    return radius;
  }
}
