import type { Random } from '../random/random';
import { logChernoff } from '../theory/chernoff';
import { correlate, measure, type PairGeometry } from '../theory/pairGeometry';
import { addSymbol } from '../alphabets/constellation';
import type { System } from './system';

/** The draws that put a receiver halfway between two symbols. Throughout, e = x_sent − x_rival and g = √ρ·H·e. */
export class PairEvent {
  private readonly system: System;
  private readonly snr: number;
  private readonly difference: Float64Array;
  /** R_t·e */
  private readonly correlated: Float64Array;
  private readonly received: Float64Array;
  private geometry: PairGeometry = { spread: 0, offset: 0 };

  constructor(system: System, snr: number) {
    this.system = system;
    this.snr = snr;
    this.difference = new Float64Array(system.constellation.dimensions);
    this.correlated = new Float64Array(system.constellation.dimensions);
    this.received = new Float64Array(2 * system.conditions.rxAntennas);
  }

  /**
   * With g ~ CN(m, Σ) and A = (I + Σ/4)⁻¹, draws g from CN(A·m, A·Σ) and the noise v from CN(−g/2, I).
   * Returns ‖v + g‖² − ‖v‖².
   */
  drawTossUp(sent: number, rival: number, noise: Float64Array, random: Random): number {
    const { difference, correlated, received, snr } = this;
    const { constellation, channel } = this.system;
    const { mean, variance, txCorrelation } = channel.law;
    difference.fill(0);
    addSymbol(constellation, sent, 1, difference);
    addSymbol(constellation, rival, -1, difference);
    correlate(difference, constellation.parts, txCorrelation, correlated);
    const { spread, sumReal, sumImaginary } = measure(difference, correlated, constellation.parts);
    this.geometry = { spread, offset: sumReal * sumReal + sumImaginary * sumImaginary };

    let margin = 0;
    for (let row = 0; row < mean.length; row++) {
      const power = snr * spread * variance[row];
      const shrink = 1 / (1 + power / 4);
      const centre = shrink * Math.sqrt(snr) * mean[row];
      const deviation = Math.sqrt(shrink * power);
      for (let part = 0; part < 2; part++) {
        const g = centre * (part === 0 ? sumReal : sumImaginary) + deviation * random.component();
        const v = random.component() - g / 2;
        received[2 * row + part] = g;
        noise[2 * row + part] = v;
        margin += g * (g + 2 * v);
      }
    }
    return margin;
  }

  /** ln b for the pair last drawn, without the priors. */
  logBound(): number {
    return logChernoff(this.system.channel.law, this.snr, this.geometry);
  }

  /** Draws H given g: any draw H₀, plus (g/√ρ − H₀·e)·(R_t·e)ᴴ / (eᴴ·R_t·e). */
  drawChannel(matrix: Float64Array, random: Random): void {
    const { difference, correlated, received } = this;
    const { parts, txAntennas } = this.system.constellation;
    const gain = Math.sqrt(this.snr);
    this.system.channel.draw(random, matrix);
    for (let row = 0; row < received.length; row += 2) {
      let real = received[row] / gain;
      let imaginary = received[row + 1] / gain;
      for (let antenna = 0, at = row; antenna < txAntennas; antenna++, at += received.length) {
        const a = difference[parts * antenna];
        const b = parts === 2 ? difference[2 * antenna + 1] : 0;
        real -= matrix[at] * a - matrix[at + 1] * b;
        imaginary -= matrix[at] * b + matrix[at + 1] * a;
      }
      real /= this.geometry.spread;
      imaginary /= this.geometry.spread;
      for (let antenna = 0, at = row; antenna < txAntennas; antenna++, at += received.length) {
        const a = correlated[parts * antenna];
        const b = parts === 2 ? correlated[2 * antenna + 1] : 0;
        matrix[at] += real * a + imaginary * b;
        matrix[at + 1] += imaginary * a - real * b;
      }
    }
  }
}
