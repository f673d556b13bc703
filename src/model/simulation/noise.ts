import type { Random } from '../random/random';
import { addOuter, addProduct } from './antennaProducts';
import type { RadioSetup } from './radio';

/**
 * The noise of an `EquivalentChannel`. What leaks into it is W·x, where W is the part of H that pilots leave unknown.
 * That is just more white noise for one symbol, so W is drawn only where the symbols of a frame share it.
 */
export class Noise {
  private readonly setup: RadioSetup;
  private readonly isUnit: boolean;
  /** W in unit variance, laid out as H is, and the sent symbol as a vector. */
  private readonly unknown: Float64Array | null;
  private readonly sent: Float64Array;

  constructor(setup: RadioSetup, height: number) {
    const { noiseVariance, leakage, conditions } = setup;
    const { dimensions, parts } = setup.alphabet.symbols;
    this.setup = setup;
    this.isUnit = noiseVariance === 1 && leakage === 0;
    this.unknown =
      leakage > 0 && conditions.fading === 'frame' ? new Float64Array((height * dimensions) / parts) : null;
    this.sent = new Float64Array(dimensions);
  }

  /** Goes with each new channel. */
  fade(random: Random): void {
    if (this.unknown) random.fillComponents(this.unknown);
  }

  draw(symbol: number, random: Random, noise: Float64Array): void {
    random.fillComponents(noise);
    if (this.isUnit) return;
    const { unknown, sent } = this;
    const { noiseVariance, leakage, alphabet } = this.setup;
    const deviation = Math.sqrt(unknown ? noiseVariance : this.varianceOf(symbol));
    for (let row = 0; row < noise.length; row++) noise[row] *= deviation;
    if (!unknown) return;
    alphabet.symbols.addTo(symbol, 1, sent.fill(0));
    addProduct(unknown, sent, alphabet.symbols.parts, Math.sqrt(leakage), noise);
  }

  /** Moves the noise last drawn by `amount` times its variance along `direction`. W takes its share of the move. */
  shift(symbol: number, direction: Float64Array, amount: number, noise: Float64Array): void {
    const { leakage, alphabet } = this.setup;
    const step = amount * this.varianceOf(symbol);
    for (let row = 0; row < noise.length; row++) noise[row] += step * direction[row];
    if (this.unknown)
      addOuter(this.unknown, direction, this.sent, alphabet.symbols.parts, amount * Math.sqrt(leakage));
  }

  private varianceOf(symbol: number): number {
    const { noiseVariance, leakage, alphabet } = this.setup;
    return noiseVariance + leakage * alphabet.symbols.energyOf(symbol);
  }
}
