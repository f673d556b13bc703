import { isOn, type WordMask } from '../alphabets/wordMask';
import { dot, fillGram, type RealMatrix } from './realMatrix';

/**
 * The metric of an on-off word, less the sent word's, as ‖Lᵀ·f − y‖² − ‖y‖², with L triangular and f = 1 at
 * each antenna that is flipped.
 *
 * A search can prune a branch only once its partial metric passes ‖y‖². With the channel's own Cholesky factor,
 * ‖y‖² is the whole noise energy, which grows with the antennas. But f² = f, so any amount can move between an
 * antenna's linear and square terms, which leaves each pivot of L free. Each is chosen to make its row of y zero
 * where that is possible.
 */
export class FlipMetric {
  /** The antenna at each level. The search starts at the last, which is the likeliest to be wrong. */
  readonly antennaAt: Uint8Array;
  /** Row by row. */
  readonly factor: Float64Array;
  readonly target: Float64Array;
  /** By antenna: 1 where a flip switches it on, and −1 where it switches it off. */
  readonly sign: Int8Array;
  private readonly linear: Float64Array;
  private readonly inversePivot: Float64Array;
  private readonly gram: Float64Array;
  private readonly snr: number;
  private matrix: RealMatrix | null = null;

  constructor(antennas: number, snr: number) {
    this.snr = snr;
    this.antennaAt = new Uint8Array(antennas);
    this.sign = new Int8Array(antennas);
    this.factor = new Float64Array(antennas * antennas);
    this.gram = new Float64Array(antennas * antennas);
    this.target = new Float64Array(antennas);
    this.linear = new Float64Array(antennas);
    this.inversePivot = new Float64Array(antennas);
  }

  /** Returns the number of multiplications done. */
  setChannel(matrix: RealMatrix): number {
    this.matrix = matrix;
    return fillGram(matrix, this.gram);
  }

  /** Builds L and y around the sent `word`, with a prior cost of `costPerAntenna` for each active antenna. Returns ‖y‖². */
  centreOn(word: WordMask, noise: Float64Array, costPerAntenna: number): number {
    if (!this.matrix) throw new Error('The detector has no channel yet.');
    const { entries, height, filled } = this.matrix;
    const { antennaAt, sign, linear } = this;
    const gain = Math.sqrt(this.snr);
    for (let antenna = 0; antenna < sign.length; antenna++) {
      sign[antenna] = isOn(word, antenna) ? -1 : 1;
      const noiseProjection = dot(entries, antenna * height, noise, 0, filled[antenna]);
      linear[antenna] = sign[antenna] * (costPerAntenna - 2 * gain * noiseProjection);
      let level = antenna;
      for (; level > 0 && linear[antennaAt[level - 1]] < linear[antenna]; level--)
        antennaAt[level] = antennaAt[level - 1];
      antennaAt[level] = antenna;
    }
    return this.factorise();
  }

  /** Cholesky's method, with each pivot chosen as it comes. */
  private factorise(): number {
    const { antennaAt, sign, linear, factor, target, gram, inversePivot, snr } = this;
    const size = sign.length;
    for (let level = 0; level < size; level++) {
      const antenna = antennaAt[level];
      const row = level * size;
      for (let earlier = 0; earlier < level; earlier++) {
        const other = antennaAt[earlier];
        const product = snr * sign[antenna] * sign[other] * gram[antenna * size + other];
        factor[row + earlier] =
          (product - dot(factor, row, factor, earlier * size, earlier)) * inversePivot[earlier];
      }
      const energy = snr * gram[antenna * size + antenna];
      const square = energy - dot(factor, row, factor, row, level);
      const linearRest = -linear[antenna] / 2 - dot(factor, row, target, 0, level);
      // A small pivot would make the later rows prune badly, and with few receivers the ordinary Cholesky pivot is zero.
      const pivot = Math.max(Math.abs(square - 2 * linearRest), square, energy / 2);
      factor[row + level] = Math.sqrt(pivot);
      inversePivot[level] = 1 / factor[row + level];
      target[level] = (linearRest + (pivot - square) / 2) * inversePivot[level];
    }
    return dot(target, 0, target, 0, size);
  }
}
