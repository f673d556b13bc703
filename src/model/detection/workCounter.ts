/** A search would take too long to finish. */
export class SearchTooLong extends Error {}

/** About what one step of a search takes on a laptop. Work is counted in these nominal nanoseconds. */
const STEP_NANOSECONDS = 8;
/** The steps of a search beyond this many count as excess steps, which measure how hard a point is. */
const ORDINARY_STEPS = 20_000;
/** The excess steps that one chunk may take: under half a second. */
export const MOST_EXCESS_STEPS = 5e7;

/** Counts work and never reads a clock, so that every machine pauses or gives up at the same place. */
export class WorkCounter {
  work = 0;
  excessSteps = 0;
  private readonly mayGiveUp: boolean;

  constructor(mayGiveUp = false) {
    this.mayGiveUp = mayGiveUp;
  }

  /** The steps after which the next search must throw `SearchTooLong`. */
  get stepLimit(): number {
    return this.mayGiveUp ? ORDINARY_STEPS + MOST_EXCESS_STEPS - this.excessSteps : Infinity;
  }

  addSearch(steps: number): void {
    this.work += steps * STEP_NANOSECONDS;
    if (this.mayGiveUp && steps > ORDINARY_STEPS) this.excessSteps += steps - ORDINARY_STEPS;
  }
}
