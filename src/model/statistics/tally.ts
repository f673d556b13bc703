/** The result of one frame, or of one coded block. */
export interface FrameOutcome {
  symbols: number;
  symbolErrors: number;
  wrongBits: number;
  /** Whether the receiver could tell from the frame's length that it was wrong. */
  detected: boolean;
}

/** Sums over trials. A count is weighted, and its square is kept beside it for the variance between trials. */
export class Sums {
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
  /** What the trials cost, as `WorkCounter` counts it. */
  work = 0;
  excessSteps = 0;
}

const FIELDS = Object.keys(new Sums()) as (keyof Sums)[];

export function addSums(a: Sums, b: Sums): Sums {
  const total = new Sums();
  for (const key of FIELDS) total[key] = a[key] + b[key];
  return total;
}

/** Adds trials to sums. A weighted trial is opened, counts any number of outcomes, and is closed if it counted any. */
export class Tally {
  readonly sums = new Sums();
  private readonly trial = { symbols: 0, symbolErrors: 0, frameErrors: 0, undetected: 0, wrongBits: 0 };

  add(outcome: FrameOutcome): void {
    this.open(outcome.symbols);
    if (outcome.symbolErrors === 0) return;
    this.count(outcome, 1);
    this.close();
  }

  open(symbols: number): void {
    const { sums, trial } = this;
    sums.trials++;
    sums.symbols += symbols;
    sums.symbolsSquared += symbols * symbols;
    trial.symbols = symbols;
    trial.symbolErrors = trial.frameErrors = trial.undetected = trial.wrongBits = 0;
  }

  count({ symbolErrors, wrongBits, detected }: FrameOutcome, weight: number): void {
    const { trial } = this;
    trial.symbolErrors += weight * symbolErrors;
    if (wrongBits === 0) return;
    trial.frameErrors += weight;
    trial.wrongBits += weight * wrongBits;
    if (!detected) trial.undetected += weight;
  }

  close(): void {
    const { sums } = this;
    const { symbols, symbolErrors, frameErrors, undetected, wrongBits } = this.trial;
    if (frameErrors !== 0) sums.hits++;
    sums.symbolErrors += symbolErrors;
    sums.symbolErrorsSquared += symbolErrors ** 2;
    sums.symbolErrorsTimesSymbols += symbolErrors * symbols;
    sums.frameErrors += frameErrors;
    sums.frameErrorsSquared += frameErrors ** 2;
    sums.undetected += undetected;
    sums.undetectedSquared += undetected ** 2;
    sums.wrongBits += wrongBits;
    sums.wrongBitsSquared += wrongBits ** 2;
  }
}
