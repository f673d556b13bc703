/** The result of one frame, or of one coded block. */
export interface FrameOutcome {
  symbols: number;
  symbolErrors: number;
  wrongBits: number;
  /** Whether the receiver could tell from the frame's length that it was wrong. */
  detected: boolean;
}

/**
 * Sums over trials. A count is weighted, and its norm √(Σ count²) is kept beside it for the variance between samples.
 * A sum of squares would underflow at rates below 1e-154.
 */
export class Sums {
  trials = 0;
  /** Independent samples. Each trial is one, but rare blocks that share their pools of frames are one together. */
  samples = 0;
  /** Samples that added a frame error, whatever their weight. */
  hits = 0;
  symbols = 0;
  symbolsSquared = 0;
  symbolErrors = 0;
  symbolErrorsNorm = 0;
  symbolErrorsTimesSymbols = 0;
  frameErrors = 0;
  frameErrorsNorm = 0;
  undetected = 0;
  undetectedNorm = 0;
  wrongBits = 0;
  wrongBitsNorm = 0;
  /** What the trials cost, as `WorkCounter` counts it. */
  work = 0;
  excessSteps = 0;
}

const FIELDS = Object.keys(new Sums()) as (keyof Sums)[];

const IS_NORM = FIELDS.map((key) => key.endsWith('Norm'));

/** `Math.hypot` is slow, so it is kept for the values whose squares would underflow. */
function hypot(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-290 ? Math.sqrt(squares) : Math.hypot(a, b);
}

export function addSums(a: Sums, b: Sums): Sums {
  const total = new Sums();
  FIELDS.forEach((key, i) => (total[key] = IS_NORM[i] ? hypot(a[key], b[key]) : a[key] + b[key]));
  return total;
}

/** Adds trials to sums. A weighted sample is opened, counts any number of outcomes, and is closed if it counted any. */
export class Tally {
  readonly sums = new Sums();
  private readonly trial = { symbols: 0, symbolErrors: 0, frameErrors: 0, undetected: 0, wrongBits: 0 };

  add(outcome: FrameOutcome): void {
    this.open(outcome.symbols);
    if (outcome.symbolErrors === 0) return;
    this.count(outcome, 1);
    this.close();
  }

  open(symbols: number, trials = 1): void {
    const { sums, trial } = this;
    sums.trials += trials;
    sums.samples++;
    sums.symbols += symbols;
    sums.symbolsSquared += symbols * symbols;
    trial.symbols = symbols;
    trial.symbolErrors = trial.frameErrors = trial.undetected = trial.wrongBits = 0;
  }

  count({ symbolErrors, wrongBits, detected }: Omit<FrameOutcome, 'symbols'>, weight: number): void {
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
    sums.symbolErrorsNorm = hypot(sums.symbolErrorsNorm, symbolErrors);
    sums.symbolErrorsTimesSymbols += symbolErrors * symbols;
    sums.frameErrors += frameErrors;
    sums.frameErrorsNorm = hypot(sums.frameErrorsNorm, frameErrors);
    sums.undetected += undetected;
    sums.undetectedNorm = hypot(sums.undetectedNorm, undetected);
    sums.wrongBits += wrongBits;
    sums.wrongBitsNorm = hypot(sums.wrongBitsNorm, wrongBits);
  }
}
