/** The work that is still to do, by the setting of the stop rule that will end it. */
export type WorkLeft = Record<'errors' | 'max-frames', number>;

export interface TimeLeft {
  seconds: number;
  /** The setting to lower for a shorter run. */
  setting: keyof WorkLeft;
}

/** Watches all the simulations of one `ResultCache`, so that a caller can tell the time left and end them early. */
export class ProgressMonitor {
  /** Once this is set, runs start no more jobs and return what they have. An abort would discard it. */
  isInterrupted = false;
  /** Called after each job. */
  onWork: (() => void) | undefined;
  private workDone = 0;
  private readonly running = new Set<{ readonly workLeft: WorkLeft }>();

  async track(run: { readonly workLeft: WorkLeft }, finish: () => Promise<void>): Promise<void> {
    this.running.add(run);
    try {
      await finish();
    } finally {
      this.running.delete(run);
    }
  }

  addWork(work: number): void {
    this.workDone += work;
    this.onWork?.();
  }

  /**
   * Extrapolates from the `seconds` taken so far. `done` and `started` are shares of the caller's tasks, and those
   * not started are taken to cost as much as the others. Null while there is nothing to extrapolate from.
   */
  timeLeft(seconds: number, done: number, started: number): TimeLeft | null {
    if (this.workDone === 0)
      return done > 0 ? { seconds: (seconds * (1 - done)) / done, setting: 'errors' } : null;
    const left = [...this.running].map((run) => run.workLeft);
    const [byErrors, byFrames] = (['errors', 'max-frames'] as const).map((setting) =>
      left.reduce((sum, each) => sum + each[setting], 0),
    );
    const total = (this.workDone + byErrors + byFrames) / started;
    return {
      seconds: seconds * (total / this.workDone - 1),
      setting: byFrames > byErrors ? 'max-frames' : 'errors',
    };
  }
}
