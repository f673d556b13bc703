/** The model cannot build what was asked for. The message says why; callers add what would work. */
export class Infeasible extends Error {
  /** The greatest rate within reach, where the rate is what failed. */
  readonly greatestRate: number | null;

  constructor(message: string, greatestRate: number | null = null) {
    super(message);
    this.greatestRate = greatestRate;
  }
}

/** Some settings do not go together, and a lower rate is not the cure. */
export class Mismatch extends Infeasible {}

/** There are no symbols to work with, whatever the rate. */
export class NoAlphabet extends Mismatch {}

/** The result of `build`, or null where it is infeasible. */
export function ifFeasible<T>(build: () => T): T | null {
  try {
    return build();
  } catch (error) {
    if (error instanceof Infeasible) return null;
    throw error;
  }
}

/** Rounds down, so that the figure shown can be asked for. */
export function roundRateDown(rate: number): number {
  return Math.floor(rate * 100 + 1e-9) / 100;
}
