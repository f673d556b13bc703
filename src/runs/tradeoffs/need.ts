import type { SchemeKey } from '../../model/schemes/schemes';
import { rateToCompareAt } from '../../settings/comparisons';
import type { NeedKeys } from '../../settings/needKeys';
import { targetRateOf } from '../../settings/rates';
import { COMPARISONS } from '../../settings/schemeLists';
import { defaultSettings, resolve, type Settings } from '../../settings/settings';
import { errorGoal, type Goal, type IdealCode } from '../goal';

/** What a design must do, and the hardware that it may use. */
export interface Need {
  /** Rivals match another design's rate. In Trade-offs the rate is the traffic, and with an ideal code its throughput. */
  kind: 'tradeoffs' | 'rivals';
  /** The fewest bits per symbol. */
  rate: number;
  /** Keeps to the designs that carry less than a bit more, or else to those of the least rate. */
  staysNearRate: boolean;
  goal: Goal;
  mostAntennas: number;
  mostChains: number;
  /** The receivers, the channel and the simulation that all designs share. It is uncoded. */
  shared: Settings;
  /** The user's own alphabet, which competes as it is. */
  own: Pick<Settings, 'symbols' | 'shaping'> | null;
}

/** The schemes that compete. */
export function schemesOf({ own }: Need): SchemeKey[] {
  return own ? [...COMPARISONS, 'custom'] : COMPARISONS;
}

/** Whether the rate is information, so that the alphabet, and with it the code rate, is the search's to choose. */
export function choosesCodeRate({ kind, goal }: Need): boolean {
  return kind === 'tradeoffs' && goal.kind === 'idealCode';
}

/** The same need of Trade-offs at another rate. */
export function atRate(need: Need, rate: number): Need {
  return {
    ...need,
    rate,
    goal: need.goal.kind === 'idealCode' ? { ...need.goal, throughput: rate } : need.goal,
  };
}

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
export function needOf(settings: Settings, keys: NeedKeys & Pick<IdealCode, 'decoding'>): Need {
  const { scheme, symbols, shaping } = settings;
  const rate = keys['need-rate'] ?? targetRateOf(settings) ?? defaultSettings.rate;
  return {
    kind: 'tradeoffs',
    rate,
    staysNearRate: keys['need-surplus'] === 'least',
    goal:
      keys['need-code'] === 'ideal'
        ? { kind: 'idealCode', throughput: rate, decoding: keys.decoding }
        : errorGoal(keys['need-metric'], keys['need-level']),
    mostAntennas: keys['need-nt'],
    mostChains: keys['need-rf'],
    shared: { ...sharedSettings(settings), energy: 'frame' },
    own: symbols === null ? null : { symbols, shaping: scheme === 'custom' ? shaping : 'none' },
  };
}

/** What the best rivals of a design are asked: its rate, within its N_T antennas and M chains. Throws a `Refusal`. */
export function rivalsNeed(settings: Settings, goal: Goal): Need {
  const { nt, rf } = resolve(settings);
  return {
    kind: 'rivals',
    rate: rateToCompareAt(settings),
    staysNearRate: true,
    // Resending would be free, so it cannot tell designs apart.
    goal: goal.kind === 'errorRate' && goal.metric === 'ferArq' ? { ...goal, metric: 'fer' } : goal,
    mostAntennas: nt,
    mostChains: rf,
    shared: sharedSettings(settings),
    own: null,
  };
}
