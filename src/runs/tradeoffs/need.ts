import { rateToCompareAt } from '../../settings/comparisons';
import type { NeedKeys } from '../../settings/needKeys';
import { targetRateOf } from '../../settings/rates';
import { defaultSettings, resolve, type Settings } from '../../settings/settings';
import { errorGoal, type ErrorGoal, type Goal } from '../goal';

/** What a design must do, and the hardware that it may use. */
export interface Need {
  /** The fewest bits per symbol. A shaped design aims at it. */
  rate: number;
  /** Keeps to the designs that carry less than a bit more, or else to those of the least rate. */
  staysNearRate: boolean;
  goal: Goal;
  mostAntennas: number;
  mostChains: number;
  /** The receivers, the channel and the simulation that all designs share. It is uncoded. */
  shared: Settings;
}

export type ErrorNeed = Need & { goal: ErrorGoal };

/** The keys that make a design, apart from its conditions. */
export const DESIGN_KEYS = [
  'scheme',
  'nt',
  'rf',
  'dmin',
  'rate',
  'power',
  'mapping',
  'sets',
  'order',
  'constellation',
  'streams',
  'spacing',
  'shaping',
  'symbols',
] as const;

/** These are the search's to choose. */
export const CHOSEN_BY_SEARCH = [...DESIGN_KEYS, 'fec', 'depth', 'ebn0'] as const;

function sharedSettings(settings: Settings): Settings {
  return {
    ...settings,
    ...Object.fromEntries(CHOSEN_BY_SEARCH.map((name) => [name, defaultSettings[name]])),
    nr: resolve(settings).nr,
  };
}

/** What Trade-offs is asked. A power limit that allows no rate gives way to the default one. */
export function needOf(settings: Settings, keys: NeedKeys): ErrorNeed {
  return {
    rate: keys['need-rate'] ?? targetRateOf(settings) ?? defaultSettings.rate,
    staysNearRate: false,
    goal: errorGoal(keys['need-metric'], keys['need-level']),
    mostAntennas: keys['need-nt'],
    mostChains: keys['need-rf'],
    shared: { ...sharedSettings(settings), energy: 'frame' },
  };
}

/** What the best rivals of a design are asked: its rate, within its N_T antennas and M chains. Throws a `Refusal`. */
export function rivalsNeed(settings: Settings, goal: Goal): Need {
  const { nt, rf } = resolve(settings);
  return {
    rate: rateToCompareAt(settings),
    staysNearRate: true,
    // Resending would be free, so it cannot tell designs apart.
    goal: goal.kind === 'errorRate' && goal.metric === 'ferArq' ? { ...goal, metric: 'fer' } : goal,
    mostAntennas: nt,
    mostChains: rf,
    shared: sharedSettings(settings),
  };
}
