import type { Display } from '../../settings/display';

/** In the order of the tabs. */
export const VIEW_NAMES: Record<Display['view'], string> = {
  explore: 'Explore',
  frame: 'Frame',
  tradeoffs: 'Trade-offs',
  sweep: 'Sweep',
  paper: 'Tour',
};
