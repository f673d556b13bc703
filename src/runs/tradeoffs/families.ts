import { binomial, floorLog2 } from '../../model/codes/binomial';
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
  /** Whether codes of distance 3 and more are tried. */
  triesEveryDistance: boolean;
}

/** Beyond this many antennas, one more is worth under 0.1 dB unless it brings another bit. So most designs skip some. */
export const CLOSE_ANTENNAS = 16;
const ANTENNA_STEP = 4;

/** Hamming's codes, one antenna short of a power of 2, are the longest that their checks allow. */
function isTriedFully(antennas: number, { mostAntennas }: Need): boolean {
  return (
    antennas <= CLOSE_ANTENNAS ||
    antennas % ANTENNA_STEP === 0 ||
    (antennas & (antennas + 1)) === 0 ||
    antennas === mostAntennas
  );
}

/** A design of this family that uses fewer antennas is in a smaller family too. */
export function fewestAntennasUsed(antennas: number, minDistance: number): number {
  return antennas <= CLOSE_ANTENNAS || minDistance <= 2
    ? antennas
    : antennas - ((antennas - 1) % ANTENNA_STEP);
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
function antennaCounts(scheme: SchemeKey, streams: number, need: Need): number[] {
  const { mostAntennas, own } = need;
  const { reads, isAlamouti } = schemes[scheme];
  if (reads.includes('symbols')) return own?.symbols ? [parseSymbols(own.symbols).txAntennas] : [];
  if (!reads.includes('nt')) return [isAlamouti ? 2 : streams];
  const setBits = (nt: number): number => floorLog2(binomial(nt, streams));
  const isWorthTrying = (nt: number): boolean =>
    streams === 1 || isTriedFully(nt, need) || setBits(nt) > setBits(nt - 1);
  // GSM with as many streams as antennas would be QAM.
  return integersAfter(1, mostAntennas).filter((nt) => streams < nt && isWorthTrying(nt));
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
        spacings(antennas, need).map((spacing) => ({
          scheme,
          nt: Math.max(2, antennas),
          streams,
          spacing,
          triesEveryDistance: isTriedFully(antennas, need),
        })),
      ),
  );
}
