import { greatestDistance } from '../../model/codes/lexicode';
import { ifFeasible } from '../../model/infeasible';
import type { Design } from '../../model/schemes/design';
import { buildDesign, schemes, type SchemeKey } from '../../model/schemes/schemes';
import { wholeBits } from '../../model/schemes/targetRate';
import { integersAfter } from '../../settings/feasibility';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { schemeSpecOf } from '../../settings/specs';
import type { Need } from './need';

/** The designs of one scheme on one number of antennas, and of streams where it has those. Screening them is one job. */
export interface Family {
  scheme: SchemeKey;
  nt: number;
  streams: number;
}

export interface Member {
  settings: Settings;
  design: Design;
}

const MOST_STREAMS = 4;

/** The quick ones come first, so that a first ranking is soon there. */
export function familiesOf(
  scheme: SchemeKey,
  { mostAntennas, mostChains }: Pick<Need, 'mostAntennas' | 'mostChains'>,
): Family[] {
  const { reads } = schemes[scheme];
  const streamCounts = integersAfter(
    0,
    reads.includes('streams') ? Math.min(MOST_STREAMS, mostChains, mostAntennas) : 1,
  );
  if (!reads.includes('nt'))
    return streamCounts.map((streams) => ({ scheme, nt: Math.max(2, streams), streams }));
  return streamCounts.flatMap((streams) =>
    integersAfter(1, mostAntennas)
      // GSM with one stream would be SM, and with as many streams as antennas, QAM.
      .filter((nt) => !reads.includes('streams') || (streams >= 2 && streams < nt))
      .map((nt) => ({ scheme, nt, streams })),
  );
}

function memberOf(settings: Settings): Member | null {
  const design = ifFeasible(() => buildDesign(schemeSpecOf(settings)));
  return design && { settings, design };
}

const powerPerBit = ({ design }: Member): number => design.power / design.rate;

/** The rate, and each higher one that lowers the power per bit. Any other would only add rivals at the same distance. */
function wholeRates(base: Settings, mostChains: number): Member[] {
  const members: Member[] = [];
  for (let rate = wholeBits(base.rate); ; rate++) {
    const next = memberOf({ ...base, rate });
    if (!next || next.design.rfChains > mostChains) return members;
    // Single antennas beyond 2^rate would stay unused.
    const wastesAntennas = next.design.rfChains === 1 && next.design.size < base.nt;
    if (!wastesAntennas && members.every((other) => powerPerBit(next) < powerPerBit(other)))
      members.push(next);
  }
}

/** Each limit on the RF chains that gives a new design. More change nothing once the heaviest class goes unused. */
function chainLimits(base: Settings, mostChains: number): Member[] {
  const members: Member[] = [];
  for (let rf = 1; rf <= Math.min(mostChains, base.nt); rf++) {
    const next = memberOf({ ...base, rf, mapping: 'guaranteed' });
    if (next?.design.rfChains === rf) members.push(next);
    else if (base.code === 'paper' && next?.design.shaping?.spectrum.at(-1)?.weight === rf) break;
  }
  return members;
}

/** A larger constellation is tried for shaping while the last one saved this share of the power. */
const LEAST_SAVING = 0.002;

/** The least constellation that carries the rate, and the larger ones shaped down to it. */
function constellations(base: Settings): Member[] {
  const choices = schemes[base.scheme].qam?.choicesFor(wholeBits(base.rate), base.nt) ?? [];
  const least = choices.find(({ streams }) => streams === base.streams)?.qamOrder;
  if (least === undefined) return [];
  // QPSK carries a second bit at the energy per bit of the first.
  const members = [...new Set([least, Math.max(least, 4)])].flatMap(
    (order) => memberOf({ ...base, order }) ?? [],
  );
  // Where QPSK carries the rate, shaping would keep just its points.
  for (let order = least, power = Infinity; least > 4 && order <= 1024; order *= 2) {
    const next = memberOf({ ...base, order, shaping: 'energy', mapping: 'guaranteed' });
    if (!next || next.design.power > power * (1 - LEAST_SAVING)) break;
    power = next.design.power;
    if (next.design.lengths.length > 1) members.push(next);
  }
  return members;
}

/** The distinct designs of a family that carry the rate within the need's RF chains. */
export function membersOf({ scheme, nt, streams }: Family, { shared, rate, mostChains }: Need): Member[] {
  const base = { ...shared, scheme, nt, streams, rate };
  if (schemes[scheme].qam) return constellations(base).filter(({ design }) => design.rfChains <= mostChains);
  const distances = affects('dmin', base)
    ? integersAfter(0, Math.min(nt, greatestDistance(nt), 2 * mostChains))
    : [base.dmin];
  const variants = affects('rf', base) ? chainLimits : wholeRates;
  return distances.flatMap((dmin) => variants({ ...base, dmin }, mostChains));
}
