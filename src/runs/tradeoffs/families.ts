import { parseSymbols } from '../../model/schemes/parseSymbols';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { wholeBits } from '../../model/schemes/targetRate';
import { integersAfter } from '../../settings/feasibility';
import { spacingMatters } from '../../settings/relevance';
import { choosesCodeRate, type Need } from './need';

/** The designs of one scheme on one choice of antennas, and of streams where it has those. Screening them is one job. */
export interface Family {
  scheme: SchemeKey;
  nt: number;
  streams: number;
  spacing: number;
}

/** With an ideal code, the alphabets that are tried carry every whole rate above the need's, up to twice it. */
export function alphabetRates({ rate }: Need): number[] {
  return integersAfter(Math.floor(rate), Math.ceil(2 * rate));
}

/** A design that carries this much or more is tried only where its scheme has no other. */
export function rateLimitOf(need: Need): number {
  if (need.staysNearRate) return need.rate + 1;
  return choosesCodeRate(need) ? Math.ceil(2 * need.rate) + 1 : Infinity;
}

function streamCounts(scheme: SchemeKey, need: Need): number[] {
  const { reads, qam } = schemes[scheme];
  if (!qam || !reads.includes('streams')) return [1];
  const bits = wholeBits(choosesCodeRate(need) ? 2 * need.rate : need.rate);
  // Once every stream is BPSK, a further one only interferes.
  const most = Math.min(need.mostChains, need.mostAntennas, reads.includes('nt') ? Infinity : bits);
  return qam.choicesFor(1, need.mostAntennas).flatMap(({ streams }) => (streams <= most ? [streams] : []));
}

/** The numbers of antennas that a scheme may have with so many streams. */
function antennaCounts(scheme: SchemeKey, streams: number, { mostAntennas, own }: Need): number[] {
  const { reads, isAlamouti } = schemes[scheme];
  if (reads.includes('symbols')) return own?.symbols ? [parseSymbols(own.symbols).txAntennas] : [];
  if (!reads.includes('nt')) return [isAlamouti ? 2 : streams];
  // GSM with as many streams as antennas would be QAM.
  return integersAfter(1, mostAntennas).filter((nt) => streams < nt);
}

/**
 * Neighbours, and the widest spacing that fits. Correlation only falls with the spacing, but the phases of a line of
 * sight at an angle come round again, so there any spacing may be the best.
 */
function spacings(antennas: number, { mostAntennas, shared }: Need): number[] {
  const widest = Math.floor((mostAntennas - 1) / (antennas - 1));
  if (antennas === 1 || widest === 1 || !spacingMatters(shared)) return [1];
  return spacingMatters({ ...shared, txcorr: 0 }) ? integersAfter(0, widest) : [1, widest];
}

export function familiesOf(scheme: SchemeKey, need: Need): Family[] {
  return streamCounts(scheme, need).flatMap((streams) =>
    antennaCounts(scheme, streams, need)
      .filter((antennas) => antennas <= need.mostAntennas)
      .flatMap((antennas) =>
        spacings(antennas, need).map((spacing) => ({ scheme, nt: Math.max(2, antennas), streams, spacing })),
      ),
  );
}
