import type { Random } from '../random/random';
import { isPaperChannel } from '../channels/channel';
import type { Detector } from '../detection/detector';
import { MatrixRadio } from './matrixRadio';
import type { System } from './system';
import { TriangularFactor } from '../detection/triangularFactor';

/** Antennas, channel, noise and detector: a symbol goes in and a decision comes out. */
export interface Radio {
  /** Draws a new channel. */
  fade(random: Random): void;
  send(symbol: number, random: Random): number;
}

/** Real symbols over the paper's channel: the triangular factor is drawn directly, and H never exists. */
class TriangularRadio implements Radio {
  private readonly factor: TriangularFactor;
  private readonly detector: Detector;

  constructor(system: System, snr: number) {
    this.factor = new TriangularFactor(2 * system.conditions.rxAntennas, system.constellation.dimensions);
    this.detector = system.detector(this.factor, snr);
  }

  fade(random: Random): void {
    this.factor.drawRayleigh(random);
  }

  send(symbol: number, random: Random): number {
    random.fillComponents(this.detector.noise);
    return this.detector.decide(symbol, random);
  }
}

export function fastestRadio(system: System, snr: number): Radio {
  const drawsFactor = system.constellation.parts === 1 && isPaperChannel(system.conditions.channel);
  return drawsFactor ? new TriangularRadio(system, snr) : new MatrixRadio(system, snr);
}
