import type { TriangularDetector } from '../detection/detector';
import type { WorkCounter } from '../detection/workCounter';
import { TriangularFactor } from '../detection/triangularFactor';
import type { Random } from '../random/random';
import { MatrixRadio } from './matrixRadio';
import { Noise } from './noise';
import { canDrawFactorDirectly, type Radio, type RadioSetup } from './radio';

/** Never forms H. It draws the diagonal of H's triangular factor, and the other entries only as the search reads them. */
class TriangularRadio implements Radio {
  private readonly factor: TriangularFactor;
  private readonly detector: TriangularDetector;
  private readonly noise: Noise;
  private readonly workCounter: WorkCounter;

  constructor(factor: TriangularFactor, detector: TriangularDetector, setup: RadioSetup) {
    this.factor = factor;
    this.detector = detector;
    this.noise = new Noise(setup, factor.rows);
    this.workCounter = setup.workCounter;
  }

  fade(random: Random): void {
    this.factor.drawRayleigh(random);
    this.noise.fade(random);
    this.workCounter.work += 30 * this.factor.rows;
  }

  send(symbol: number, random: Random): number {
    this.noise.draw(symbol, random, this.detector.noise);
    return this.detector.decide(symbol, random);
  }
}

export function fastestRadio(setup: RadioSetup): Radio {
  const { alphabet, conditions, snr, workCounter } = setup;
  if (!alphabet.triangularDetector || !canDrawFactorDirectly(setup)) return new MatrixRadio(setup);
  const factor = new TriangularFactor(2 * conditions.rxAntennas, alphabet.symbols);
  return new TriangularRadio(factor, alphabet.triangularDetector(factor, snr, workCounter), setup);
}
