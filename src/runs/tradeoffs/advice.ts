import { upToWeight, sizeOf } from '../../model/codes/code';
import { paperCode } from '../../model/codes/lexicode';
import { countOf } from '../../model/countOf';
import { greatestPrefixRate } from '../../model/shaping/guaranteed';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { towards } from '../../settings/feasibility';
import { familiesFor, type Need } from './candidates';

const MOST_ANTENNAS = 64;

/** No on-off scheme carries more than every word within the limits; a QAM or SM family is listed only if it does. */
function carriesRate(need: Need): boolean {
  const words = sizeOf(upToWeight(paperCode(need.mostAntennas, 1).spectrum, need.mostChains));
  return (
    greatestPrefixRate(words) >= need.rate ||
    familiesFor(need).some(({ scheme }) => need.also.includes(scheme))
  );
}

/** Which limit to relax, for a need that no design meets. `tooWeak` designs carry the rate but miss the SER. */
export function whatToRelax(need: Need, tooWeak: number): string {
  if (tooWeak > 0)
    return `No design reaches that SER by ${EBN0_LIMITS.max} dB. Add receive antennas, or raise the target SER.`;
  if (carriesRate(need)) return 'The designs that carry that rate are too large to assess. Lower the rate.';
  if (!carriesRate({ ...need, mostAntennas: MOST_ANTENNAS, mostChains: MOST_ANTENNAS }))
    return `No design on up to ${MOST_ANTENNAS} antennas carries that rate. Lower it.`;
  const chains = towards(0, need.mostAntennas).find((mostChains) => carriesRate({ ...need, mostChains }));
  const moreAntennas = (mostChains: number): number | undefined =>
    towards(need.mostAntennas, MOST_ANTENNAS).find((mostAntennas) =>
      carriesRate({ ...need, mostAntennas, mostChains }),
    );
  const antennas = moreAntennas(need.mostChains);
  const ways = [chains && countOf(chains, 'RF chain'), antennas && countOf(antennas, 'antenna')].filter(
    Boolean,
  );
  return `No design carries that rate. Allow ${ways.join(', or ') || `more RF chains and at least ${moreAntennas(MOST_ANTENNAS)} antennas`}.`;
}
