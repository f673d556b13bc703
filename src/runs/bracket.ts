/** Where the crossing lies, seen from what was tried: further on, further back, or right there. */
export type Direction = 'on' | 'back' | 'here';

export interface Bracket<T> {
  /** The nearest tries on either side. One is missing where the search met an end of its grid. */
  before?: T;
  after?: T;
  /** The try that ended the search by itself. */
  here?: T;
}

export interface BracketSearch<T> {
  /** Whole numbers: the place to try first, and the ends of the grid. */
  start: number;
  first: number;
  last: number;
  measure: (at: number) => Promise<T>;
  directionOf: (tried: T, bracket: Bracket<T>) => Direction;
  /** Limits a step on from a try, where a long one would be costly. */
  longestStep?: (tried: T) => number;
}

/** Finds the neighbouring places between which a rising or a falling quantity meets its level: by doubling steps, then by halving. */
export async function findBracket<T>({
  start,
  first,
  last,
  measure,
  directionOf,
  longestStep,
}: BracketSearch<T>): Promise<Bracket<T>> {
  const bracket: Bracket<T> = {};
  let [low, high] = [-Infinity, Infinity];
  for (let at = Math.max(first, Math.min(last, start)), stride = 1; ; stride *= 2) {
    const tried = await measure(at);
    const direction = directionOf(tried, bracket);
    if (direction === 'here') return { ...bracket, here: tried };
    if (direction === 'on') [low, bracket.before] = [at, tried];
    else [high, bracket.after] = [at, tried];
    if (high - low === 1 || low === last || high === first) return bracket;
    if (high - low < Infinity) at = Math.floor((low + high) / 2);
    else if (direction === 'on') at = Math.min(last, at + Math.min(stride, longestStep?.(tried) ?? stride));
    else at = Math.max(first, at - stride);
  }
}
