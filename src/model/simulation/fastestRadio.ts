import type { Detector } from '../detection/detector';
import { Effort } from '../detection/effort';
import { TriangularFactor } from '../detection/triangularFactor';
import { Random } from '../random/random';
import { MatrixRadio } from './matrixRadio';
import { drawsFactor, type Radio, type Setup } from './radio';

/** Draws the factor's diagonal, and the rest only as the search reads it. H never exists. */
class TriangularRadio implements Radio {
  private readonly factor: TriangularFactor;
  private readonly detector: Detector;
  private readonly effort: Effort;

  constructor(factor: TriangularFactor, detector: Detector, effort: Effort) {
    this.factor = factor;
    this.detector = detector;
    this.effort = effort;
  }

  fade(random: Random): void {
    this.factor.drawRayleigh(random);
    this.effort.work += 30 * this.factor.rows;
  }

  send(symbol: number, random: Random): number {
    random.fillComponents(this.detector.noise);
    return this.detector.decide(symbol, random);
  }
}

export function fastestRadio(setup: Setup): Radio {
  const { alphabet, conditions, snr, effort } = setup;
  if (!alphabet.lazyDetector || !drawsFactor(setup)) return new MatrixRadio(setup);
  const factor = new TriangularFactor(2 * conditions.rxAntennas, alphabet.symbols.dimensions);
  return new TriangularRadio(factor, alphabet.lazyDetector(factor, snr, effort), effort);
}
