import { bisect } from '../../model/bisect';
import { ifFeasible } from '../../model/infeasible';
import { snrPerAntenna } from '../../model/conditions';
import { pairSpectrum } from '../../model/simulation/pairSpectrum';
import { System } from '../../model/simulation/system';
import { canSimulate, type Design } from '../../model/schemes/design';
import { buildDesign } from '../../model/schemes/schemes';
import { unionBound } from '../../model/theory/bounds';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { conditionsOf, schemeSpecOf } from '../../settings/specs';
import type { Candidate, Need } from './candidates';

export interface Assessment {
  candidates: Candidate[];
  /** Designs that carry the rate but have too many symbols to assess. */
  tooLarge: Settings[];
  /** Designs that do not reach the target SER at any Eb/N0 on offer. */
  tooWeak: number;
}

/** The distinct designs of a family. More RF chains change nothing once the heaviest class goes unused. */
function designsOf(family: Settings, mostChains: number): { settings: Settings; design: Design }[] {
  if (!affects('rf', family)) {
    const design = ifFeasible(() => buildDesign(schemeSpecOf(family)));
    return design && design.rfChains <= mostChains ? [{ settings: family, design }] : [];
  }
  const found: { settings: Settings; design: Design }[] = [];
  for (let rf = 1; rf <= Math.min(mostChains, family.nt); rf++) {
    const settings = { ...family, rf };
    const design = ifFeasible(() => buildDesign(schemeSpecOf(settings)));
    if (!design?.shaping) continue;
    const isNew = design.rfChains === rf;
    if (isNew) found.push({ settings, design });
    else if (family.code === 'paper' && design.shaping.spectrum.at(-1)?.weight === rf) break;
  }
  return found;
}

/** Null where the bound stays above `ser` up to the greatest Eb/N0. */
export function boundReaches(settings: Settings, design: Design, ser: number): number | null {
  const conditions = conditionsOf(settings);
  const system = new System(design, conditions);
  const bound = unionBound(pairSpectrum(system).classes, conditions);
  const at = (ebN0Db: number): number => bound(snrPerAntenna(design, conditions, ebN0Db));
  return at(EBN0_LIMITS.max) > ser
    ? null
    : bisect((ebN0Db) => -at(ebN0Db), -ser, EBN0_LIMITS.min, EBN0_LIMITS.max, 18);
}

export function assessFamily(family: Settings, need: Need): Assessment {
  const assessment: Assessment = { candidates: [], tooLarge: [], tooWeak: 0 };
  for (const { settings, design } of designsOf(family, need.mostChains)) {
    if (!canSimulate(design)) {
      assessment.tooLarge.push(settings);
      continue;
    }
    const { txAntennas: antennas, rfChains, rate, power } = design;
    const boundDb = boundReaches(settings, design, need.ser);
    if (boundDb === null) assessment.tooWeak++;
    else
      assessment.candidates.push({ settings, antennas, rfChains, rate, power, boundDb, simulatedDb: null });
  }
  return assessment;
}
