import type { Settings } from './settings';

/** The nearest settings that would work. */
export type Fix = Partial<Settings> & {
  metric?: 'fer';
  'need-nt'?: number;
  'need-rf'?: number;
  'need-level'?: number;
};

/** Something a user asked for cannot be done. The message names the cause; each fix would mend it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  private found: readonly Fix[] | (() => readonly Fix[]);

  /** Fixes that take a search are given as a function, since many refusals are never shown. */
  constructor(message: string, fixes: readonly Fix[] | (() => readonly Fix[]) = [], cause?: Error) {
    super(message, cause && { cause });
    this.found = fixes;
  }

  /** The cause alone, as a clause that fits into another sentence. */
  get reason(): string {
    return this.cause instanceof Error ? this.cause.message : this.message.replace(/\.$/, '');
  }

  get fixes(): readonly Fix[] {
    if (typeof this.found === 'function') this.found = this.found();
    return this.found;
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

/** Anything can be thrown, not only an `Error`. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
