/** A search would take too long to finish. */
export class SearchTooLong extends Error {}

/** About what one step of a search takes on a laptop. Work is counted in these nominal nanoseconds. */
const STEP_NANOSECONDS = 8;
/** A search of up to this many steps is ordinary. Those beyond it are its overrun. */
const ORDINARY_STEPS = 20_000;
/** Under half a second. */
export const MOST_OVERRUN = 5e7;

/** Counts work and never reads a clock, so that every machine pauses or gives up at the same place. */
export class Effort {
  work = 0;
  overrun = 0;
  private readonly mayGiveUp: boolean;

  constructor(mayGiveUp = false) {
    this.mayGiveUp = mayGiveUp;
  }

  /** The steps after which the next search must throw `SearchTooLong`. */
  get stepLimit(): number {
    return this.mayGiveUp ? ORDINARY_STEPS + MOST_OVERRUN - this.overrun : Infinity;
  }

  addSearch(steps: number): void {
    this.work += steps * STEP_NANOSECONDS;
    if (this.mayGiveUp && steps > ORDINARY_STEPS) this.overrun += steps - ORDINARY_STEPS;
  }
}
