import { isListable } from '../model/schemes/design';
import { tableOf } from '../model/schemes/table';
import { bestReachable } from './reach';
import type { Settings } from './settings';

/** Whether two settings send the same symbols for the same bits. Alphabets too large to list count as different. */
export function haveSameSymbols(a: Settings, b: Settings): boolean {
  const [first, second] = [a, b].map((settings) => bestReachable(settings).design);
  if (first === second) return true;
  if (!first || !second || !isListable(first) || first.size !== second.size) return false;
  return JSON.stringify(tableOf(first)) === JSON.stringify(tableOf(second));
}
