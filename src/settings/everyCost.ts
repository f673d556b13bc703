import type { Display } from './display';
import type { Settings } from './settings';

/** Round figures for what is free by default. 168 periods are one resource block of LTE or 5G. */
export const ROUND_COSTS = { coherence: 168, 'receiver-power': 0.02, 'switch-loss': 0.3 };

type CostKeys = Pick<Display, 'need-cost' | 'receiver-power' | 'switch-loss'>;

/** What a ranking does not charge for. */
export function freeCosts({ coherence }: Settings, keys: CostKeys): string[] {
  const isRadiated = keys['need-cost'] === 'radiated';
  return [
    isRadiated && 'circuits',
    coherence === null && 'pilots',
    (isRadiated || keys['receiver-power'] === 0) && 'receivers',
    (isRadiated || keys['switch-loss'] === 0) && 'switches',
  ].filter((cost) => cost !== false);
}

/** The changes that leave nothing free. A figure that the user gave stays. */
export function withEveryCost(
  { coherence }: Settings,
  keys: CostKeys,
): { settings: Partial<Settings>; display: CostKeys } {
  return {
    settings: { coherence: coherence ?? ROUND_COSTS.coherence, csi: 0 },
    display: {
      'need-cost': 'joules',
      'receiver-power': keys['receiver-power'] || ROUND_COSTS['receiver-power'],
      'switch-loss': keys['switch-loss'] || ROUND_COSTS['switch-loss'],
    },
  };
}
