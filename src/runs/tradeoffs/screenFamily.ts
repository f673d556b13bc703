import { LRUCache } from 'lru-cache';
import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { bitsPerPeriod } from '../../model/operatingPoint';
import { antennasOf } from '../../model/schemes/antennasUsed';
import { canSimulate } from '../../model/schemes/design';
import { screenDesign, type Screening } from '../../model/simulation/screening';
import { System } from '../../model/simulation/system';
import { loadOf } from '../../model/supply/load';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { designOf } from '../../settings/feasibility';
import { essentialSettings } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { conditionsOf } from '../../settings/specs';
import type { Goal } from '../goal';
import type { Candidate } from './candidate';
import { membersOf, type Family } from './families';
import type { Need } from './need';

export interface ScreenedFamily {
  candidates: Candidate[];
  /** The designs that have too many symbols to assess. */
  tooLarge: Settings[];
  /** The least rate of those left out for carrying `rateLimit` or more. */
  nextRate: number;
}

/** An ideal code is screened by a few draws, which the caller makes. */
const UNSCREENED: Screening = { likelyDb: Infinity, leastDb: Infinity, floor: 0 };

type Assessment = Screening & Pick<Candidate, 'load'>;

/** Needs of different rates share their largest designs, which take the longest. */
const recent = new LRUCache<string, Assessment>({ max: 4000 });

function assess(settings: Settings, goal: Goal): Assessment {
  const key = JSON.stringify([goal.kind === 'errorRate' && goal, essentialSettings(settings)]);
  const known = recent.get(key);
  if (known) return known;
  const system = new System(designOf(settings), conditionsOf(settings));
  const screening =
    goal.kind === 'errorRate' ? screenDesign(system, goal.metric, goal.level, EBN0_LIMITS) : UNSCREENED;
  const assessment = { ...screening, load: loadOf(system) };
  recent.set(key, assessment);
  return assessment;
}

/** Runs in a worker. */
export function screenFamily(family: Family, need: Need, rateLimit: number): ScreenedFamily {
  const { goal } = need;
  const screened: ScreenedFamily = { candidates: [], tooLarge: [], nextRate: Infinity };
  for (const { settings, design } of membersOf(family, need)) {
    const { rate, power } = design;
    if (rate >= rateLimit) screened.nextRate = Math.min(screened.nextRate, rate);
    else if (goal.kind === 'errorRate' ? !canSimulate(design) : design.size > MOST_INFORMATION_SYMBOLS)
      screened.tooLarge.push(settings);
    else
      screened.candidates.push({
        settings,
        antennas: antennasOf(design),
        rate,
        power,
        bitsPerPeriod: bitsPerPeriod(design, conditionsOf(settings)),
        simulated: null,
        ...assess(settings, goal),
      });
  }
  return screened;
}
