import { greatestDistance } from '../../model/codes/lexicode';
import { antennasUsed } from '../../model/schemes/antennasUsed';
import { schemes } from '../../model/schemes/schemes';
import { MOST_SHAPED_SYMBOLS } from '../../model/schemes/shapeByEnergy';
import { wholeBits } from '../../model/schemes/targetRate';
import { integersAfter } from '../../settings/feasibility';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { alphabetRates, fewestAntennasUsed, type Family } from './families';
import { leastPowerPerBit, memberOf, powerPerBit, type Member, looksAlike, POWER_SLACK } from './member';
import { choosesCodeRate, type Need } from './need';
import { withShapedVariants } from './shapedVariants';

/** The rate, and each higher one that lowers the power per bit. Any other would only add competitors at the same distance. */
function wholeRates(base: Settings, { mostChains }: Need, rateLimit: number): Member[] {
  const members: Member[] = [];
  const slack = looksAlike(base) ? POWER_SLACK : 1;
  for (let rate = wholeBits(base.rate); members.length === 0 || rate < rateLimit; rate++) {
    const next = memberOf({ ...base, rate });
    if (!next || next.design.rfChains > mostChains) break;
    if (powerPerBit(next) < slack * leastPowerPerBit(members)) members.push(next);
  }
  return members;
}

/** Each limit on the RF chains that gives new designs. */
function chainLimits(base: Settings, need: Need, rateLimit: number): Member[] {
  const members: Member[] = [];
  for (let rf = 1; rf <= Math.min(need.mostChains, base.nt); rf++) {
    const first = memberOf({ ...base, rf, mapping: 'guaranteed' });
    if (!first || (base.code === 'paper' && first.design.shaping?.spectrum.at(-1)?.weight !== rf)) continue;
    const found = withShapedVariants(first, members, need, rateLimit).filter(
      ({ design }) => design.rfChains === rf,
    );
    // More chains change nothing once the heaviest class goes unused.
    if (found.length === 0 && base.code === 'paper') break;
    members.push(...found);
  }
  return members;
}

/** A larger constellation is tried for shaping while the last one saved this share of the power per bit. */
const LEAST_SAVING = 0.01;
/** Beyond this order, PSK's points crowd so that even the grid's peaks cost less. */
const MOST_PSK_POINTS = 64;

/** Where antennas look alike, this many larger orders may win, since more bits then share a symbol's energy. */
const FURTHER_ORDERS = 4;

/** The least constellation that carries the rate, and those beyond it that may win, as grids and as circles. */
function plainConstellations(base: Settings, least: number): Member[] {
  // QPSK carries a second bit at the energy per bit of the first.
  const greatest = Math.min(1024, Math.max(least, 4) * (looksAlike(base) ? 2 ** FURTHER_ORDERS : 1));
  return integersAfter(Math.log2(least) - 1, Math.log2(greatest)).flatMap((bits) => {
    const grid = memberOf({ ...base, order: 2 ** bits });
    if (!grid || (2 ** bits > Math.max(least, 4) && grid.design.size > MOST_SHAPED_SYMBOLS)) return [];
    const circle = { ...grid.settings, constellation: 'psk' } as const;
    const hasCircle = affects('constellation', circle) && circle.order <= MOST_PSK_POINTS;
    return [grid, ...(hasCircle ? [memberOf(circle) ?? grid] : [])];
  });
}

/** The plain constellations, and the larger grids shaped down to the rate. */
function constellations(base: Settings, need: Need, rateLimit: number): Member[] {
  const choices = schemes[base.scheme].qam?.choicesFor(wholeBits(base.rate), base.nt) ?? [];
  const least = choices.find(({ streams }) => streams === base.streams)?.qamOrder;
  if (least === undefined) return [];
  const shaped: Member[] = [];
  // Where QPSK carries the rate, shaping would keep just its points.
  for (let order = Math.max(8, least); (least > 4 || looksAlike(base)) && order <= 1024; order *= 2) {
    const first = memberOf({ ...base, order, shaping: 'energy', mapping: 'guaranteed' });
    const found = first ? withShapedVariants(first, shaped, need, rateLimit) : [];
    if (leastPowerPerBit(found) >= leastPowerPerBit(shaped) * (1 - LEAST_SAVING)) break;
    shaped.push(...found);
  }
  return [...plainConstellations(base, least), ...shaped.filter(({ design }) => design.lengths.length > 1)];
}

function ownAlphabet(base: Settings, need: Need, rateLimit: number): Member[] {
  const first = memberOf({ ...base, ...need.own, mapping: 'guaranteed' });
  const carries = (rate: number): boolean => (choosesCodeRate(need) ? rate > need.rate : rate >= need.rate);
  return first && carries(first.design.rate) ? withShapedVariants(first, [], need, rateLimit) : [];
}

function membersAt(base: Settings, need: Need, rateLimit: number, mostDistance: number): Member[] {
  if (affects('symbols', base)) return ownAlphabet(base, need, rateLimit);
  if (schemes[base.scheme].qam) return constellations(base, need, rateLimit);
  const distances = affects('dmin', base)
    ? integersAfter(0, Math.min(base.nt, mostDistance, 2 * need.mostChains))
    : [base.dmin];
  const variants = affects('rf', base) ? chainLimits : wholeRates;
  return distances.flatMap((dmin) =>
    variants({ ...base, dmin }, need, rateLimit).filter(
      ({ design }) =>
        base.code !== 'paper' ||
        antennasUsed(design) >= fewestAntennasUsed(base.nt, affects('dmin', base) ? dmin : 1),
    ),
  );
}

/** The designs of a family that carry the rate within the need's RF chains. Those at `rateLimit` or above are not all there. */
export function membersOf(
  { triesEveryDistance, ...family }: Family,
  need: Need,
  rateLimit: number,
): Member[] {
  const base = {
    ...need.shared,
    ...family,
    sets: affects('sets', { ...need.shared, ...family }) ? 'balanced' : 'first',
  } as const;
  const mostDistance = triesEveryDistance ? greatestDistance(family.nt) : 2;
  const members = choosesCodeRate(need)
    ? alphabetRates(need).flatMap((rate) => membersAt({ ...base, rate }, need, rate + 1, mostDistance))
    : membersAt({ ...base, rate: need.rate }, need, rateLimit, mostDistance);
  return members.filter(({ design }) => design.rfChains <= need.mostChains);
}
