import { useState } from 'react';

/** Whether the user has lifted the budget of work, and the way to do so. It holds for as long as `subject` stays the same. */
export function useRefine(subject: string): [isRefined: boolean, refine: (() => void) | null] {
  const [refined, setRefined] = useState<string | null>(null);
  if (refined !== null && refined !== subject) setRefined(null);
  return refined === subject ? [true, null] : [false, () => setRefined(subject)];
}
