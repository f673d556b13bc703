import { countOf } from '../../model/countOf';
import { ifFeasible } from '../../model/infeasible';
import { buildDesign, schemes, type SchemeKey } from '../../model/schemes/schemes';
import { wholeBits } from '../../model/schemes/targetRate';
import { isFeasible, integersAfter } from '../../settings/feasibility';
import { bitsText } from '../../settings/format';
import { affects } from '../../settings/relevance';
import { schemeSpecOf } from '../../settings/specs';
import { familiesOf, alphabetRates } from './families';
import { type Need, choosesCodeRate } from './need';

const MOST_ANTENNAS = 64;

type Limits = Pick<Need, 'rate' | 'mostAntennas' | 'mostChains'>;

/** Limits that differ from a need's in one way. */
export type Relaxation = Partial<Limits>;

function carries(scheme: SchemeKey, need: Need): boolean {
  const { shared, mostChains } = need;
  const rate = choosesCodeRate(need) ? alphabetRates(need)[0] : need.rate;
  return familiesOf(scheme, need)
    .filter(({ spacing }) => spacing === 1)
    .toReversed()
    .some(({ nt, streams }) => {
      // Distance 1 has the most symbols, and the guaranteed mapping can be checked without its search.
      const base = {
        ...shared,
        scheme,
        nt,
        streams,
        rate,
        dmin: 1,
        rf: mostChains,
        mapping: 'guaranteed',
      } as const;
      if (affects('rf', base)) return isFeasible(base);
      const choice = schemes[scheme].qam
        ?.choicesFor(wholeBits(rate), nt)
        .find((each) => each.streams === streams);
      const design = ifFeasible(() => buildDesign(schemeSpecOf({ ...base, order: choice?.qamOrder ?? 2 })));
      return design !== null && design.rate >= rate && design.rfChains <= mostChains;
    });
}

/** The nearest limits within which one of some schemes carries the rate. Runs in a worker. */
export function adviceFor(wanted: readonly SchemeKey[], need: Need): Relaxation[] {
  const works = (change: Relaxation): boolean =>
    wanted.some((scheme) => scheme !== 'custom' && carries(scheme, { ...need, ...change }));
  const moreAntennas = integersAfter(need.mostAntennas, MOST_ANTENNAS).map((mostAntennas) => ({
    mostAntennas,
  }));
  const moreChains = integersAfter(Math.min(need.mostChains, need.mostAntennas), need.mostAntennas).map(
    (mostChains) => ({ mostChains }),
  );
  const lowerRates = integersAfter(Math.min(wholeBits(need.rate), MOST_ANTENNAS + 1), 1).map((rate) => ({
    rate,
  }));
  return [moreAntennas, moreChains, lowerRates].flatMap((tried: Relaxation[]) => tried.find(works) ?? []);
}

/** "16 antennas, or a rate of 3 bits". */
export function describeAdvice(advice: readonly Relaxation[]): string {
  const phrases = advice.map(({ mostAntennas, mostChains, rate = 1 }) => {
    if (mostAntennas) return countOf(mostAntennas, 'antenna');
    return mostChains ? countOf(mostChains, 'RF chain') : `a rate of ${bitsText(rate)}`;
  });
  return phrases.join(', or ');
}
