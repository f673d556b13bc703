/** Something the paper says, beside what comes out here. */
export interface Claim {
  says: string;
  /** What counts as holding, where the paper gives no number. */
  test?: string;
  found: string;
  /** One for each case tried. */
  checks: readonly boolean[];
}

export function verdictOf({ checks }: Claim): { text: string; tone: 'good' | 'warn' | 'bad' } {
  const passed = checks.filter(Boolean).length;
  if (passed === checks.length) return { text: 'Holds', tone: 'good' };
  return passed > 0
    ? { text: `Partly: ${passed} of ${checks.length}`, tone: 'warn' }
    : { text: 'Does not hold', tone: 'bad' };
}
