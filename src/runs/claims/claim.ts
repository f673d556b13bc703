/** One case in which a claim is tried. */
export interface Case {
  name: string;
  value: number;
  holds: boolean;
}

/** A statement from the paper, with the cases that test it. `$…$` marks a symbol. */
export interface Claim {
  says: string;
  /** What counts as holding, where the paper gives no number. */
  test?: string;
  /** What each case's value is. */
  measure: string;
  /** The values at which a case holds, where all cases share them. */
  holdsWithin?: readonly [low: number, high: number];
  cases: readonly Case[];
}

export function verdictOf({ cases }: Claim): 'holds' | 'partly' | 'fails' {
  if (cases.every(({ holds }) => holds)) return 'holds';
  return cases.some(({ holds }) => holds) ? 'partly' : 'fails';
}
