import type { Outcome } from '../simulation/frame';

/** Sums over trials. A count is weighted; its square is kept beside it for the variance between trials. */
export class Tally {
  trials = 0;
  /** Trials that added a frame error, whatever their weight. */
  hits = 0;
  symbols = 0;
  symbolsSquared = 0;
  symbolErrors = 0;
  symbolErrorsSquared = 0;
  symbolErrorsTimesSymbols = 0;
  frameErrors = 0;
  frameErrorsSquared = 0;
  undetected = 0;
  undetectedSquared = 0;
  wrongBits = 0;
  wrongBitsSquared = 0;

  add({ symbols, symbolErrors, wrongBits, detected }: Outcome, weight: number): void {
    this.trials++;
    this.symbols += symbols;
    this.symbolsSquared += symbols * symbols;
    if (weight === 0 || symbolErrors === 0) return;
    this.symbolErrors += weight * symbolErrors;
    this.symbolErrorsSquared += (weight * symbolErrors) ** 2;
    this.symbolErrorsTimesSymbols += weight * symbolErrors * symbols;
    if (wrongBits === 0) return;
    this.hits++;
    this.frameErrors += weight;
    this.frameErrorsSquared += weight * weight;
    this.wrongBits += weight * wrongBits;
    this.wrongBitsSquared += (weight * wrongBits) ** 2;
    if (detected) return;
    this.undetected += weight;
    this.undetectedSquared += weight * weight;
  }
}

/** A tally's numbers alone, as they cross from a worker. */
export type Sums = Omit<Tally, 'add'>;

export function addSums(a: Sums, b: Sums): Sums {
  const total: Sums = new Tally();
  for (const key of Object.keys(total) as (keyof Sums)[]) total[key] = a[key] + b[key];
  return total;
}
