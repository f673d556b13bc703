import type { Settings } from './settings';

/** The nearest settings that would work. */
export type Fix = Partial<Settings>;

/** Something a user asked for cannot be done. The message names the cause; each fix would mend it. */
export class Refusal extends Error {
  readonly fixes: readonly Fix[];

  constructor(message: string, fixes: readonly Fix[] = []) {
    super(message);
    this.fixes = fixes;
  }
}

/** The result of `work`, or its refusal as a value. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
