import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { memoised } from '../../model/memoise';
import { bitsPerPeriod, dataTimeShare } from '../../model/operatingPoint';
import { antennasOf } from '../../model/schemes/antennasUsed';
import { canSimulate } from '../../model/schemes/design';
import { fingerprintOf } from '../../model/schemes/fingerprint';
import { screenDesign, type Screening } from '../../model/simulation/screening';
import { System } from '../../model/simulation/system';
import { loadOf } from '../../model/supply/load';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { essentialSettings } from '../../settings/relevance';
import { resolve, type Settings } from '../../settings/settings';
import { conditionsOf } from '../../settings/specs';
import type { Candidate } from './candidate';
import type { Family } from './families';
import { membersOf } from './familyMembers';
import type { Member } from './member';
import type { Need } from './need';

export interface ScreenedFamily {
  candidates: Candidate[];
  /** The designs that have too many symbols to assess. */
  tooLarge: Settings[];
  /** The least rate of those left out for carrying `rateLimit` or more. */
  nextRate: number;
  /** Whether some were left out because their pilots would leave too little time for data. */
  lacksTime: boolean;
}

/** An ideal code is screened by a few draws, which the caller makes. */
const UNSCREENED: Screening = { likelyDb: Infinity, leastDb: Infinity, floor: 0 };

/** Needs of different rates share many designs. */
const recent = memoised<Screening & Pick<Candidate, 'load'>>(8000);

function candidateOf({ settings, design }: Member, fingerprint: string, { goal }: Need): Candidate {
  const conditions = conditionsOf(settings);
  const key = JSON.stringify([goal.kind === 'errorRate' && goal, essentialSettings(settings)]);
  const assessment = recent(key, () => {
    const system = new System(design, conditions);
    const screening =
      goal.kind === 'errorRate' ? screenDesign(system, goal.metric, goal.level, EBN0_LIMITS) : UNSCREENED;
    return { ...screening, load: loadOf(system) };
  });
  return {
    settings,
    fingerprint,
    antennas: antennasOf(design),
    rate: design.rate,
    power: design.power,
    hasEqualCodewords: design.lengths.length === 1,
    receivers: resolve(settings).nr,
    bitsPerPeriod: goal.kind === 'errorRate' ? bitsPerPeriod(design, conditions) : goal.throughput,
    dataShare: dataTimeShare(design, conditions),
    screenedDb: assessment.likelyDb,
    simulated: null,
    ...assessment,
  };
}

/** Runs in a worker. */
export function screenFamily(family: Family, need: Need, rateLimit: number): ScreenedFamily {
  const { goal } = need;
  const screened: ScreenedFamily = { candidates: [], tooLarge: [], nextRate: Infinity, lacksTime: false };
  const seen = new Set<string>();
  for (const member of membersOf(family, need, rateLimit)) {
    const { settings, design } = member;
    const fingerprint = `${fingerprintOf(design)} ${settings.spacing}`;
    if (seen.has(fingerprint)) continue;
    seen.add(fingerprint);
    const dataShare = dataTimeShare(design, conditionsOf(settings));
    const leastShare =
      goal.kind === 'idealCode' && design.rate > goal.throughput ? goal.throughput / design.rate : 0;
    if (dataShare <= leastShare) screened.lacksTime = true;
    else if (design.rate >= rateLimit) screened.nextRate = Math.min(screened.nextRate, design.rate);
    else if (goal.kind === 'errorRate' ? !canSimulate(design) : design.size > MOST_INFORMATION_SYMBOLS)
      screened.tooLarge.push(settings);
    else screened.candidates.push(candidateOf(member, fingerprint, need));
  }
  return screened;
}
