import { binomial, floorLog2 } from '../../model/codes/binomial';
import { greatestDistance } from '../../model/codes/lexicode';
import { MOST_STREAMS, orderFor } from '../../settings/comparisons';
import { towards } from '../../settings/feasibility';
import { defaultSettings, type Settings } from '../../settings/settings';

/** What an engineer asks for. */
export interface Need {
  rate: number;
  ser: number;
  rxAntennas: number;
  mostAntennas: number;
  mostChains: number;
  /** Schemes to try beside the on-off ones. */
  also: readonly Settings['scheme'][];
  code: Settings['code'];
  noise: Settings['noise'];
}

export interface Candidate {
  /** Opens the design in Explore. */
  settings: Settings;
  antennas: number;
  rfChains: number;
  rate: number;
  power: number;
  /** The Eb/N0 that meets the need by the union bound, and by simulation once that has run. */
  boundDb: number;
  simulatedDb: number | null;
}

export function neededDb(candidate: Candidate): number {
  return candidate.simulatedDb ?? candidate.boundDb;
}

/** GSSK at the need's bits, and with all the bits that its weight could carry: they cost no more power. */
function constantWeightFamilies(base: Settings, bits: number): Settings[] {
  const bitsAt = (weight: number): number => floorLog2(binomial(base.nt, weight));
  const weight = towards(0, Math.floor(base.nt / 2)).find((each) => bitsAt(each) >= bits);
  if (weight === undefined) return [];
  return towards(bits - 1, bitsAt(weight)).map((rate) => ({
    ...base,
    rate,
    scheme: weight === 1 ? 'ssk' : 'gssk',
  }));
}

/** One job each, the small ones first. An EE-HSSK family leaves M open, for the worker to go through. */
export function familiesFor(need: Need): Settings[] {
  const { rate, mostAntennas, mostChains, code, noise } = need;
  const base: Settings = { ...defaultSettings, rate, nr: need.rxAntennas, noise };
  const bits = Math.ceil(rate);
  function modulated(change: Partial<Settings>, least: number | null): Settings[] {
    if (least === null || !need.also.some((scheme) => scheme === change.scheme)) return [];
    // 4-QAM carries a second bit at the energy per bit of the first.
    return [...new Set([least, Math.max(least, 4)])].map((order) => ({ ...base, ...change, order }));
  }
  return [
    ...towards(0, Math.min(MOST_STREAMS, mostAntennas, mostChains)).flatMap((streams) =>
      modulated({ scheme: 'qam', streams }, orderFor(bits, streams)),
    ),
    ...towards(1, mostAntennas).flatMap((nt): Settings[] => [
      ...(Number.isInteger(Math.log2(nt))
        ? modulated({ scheme: 'sm', nt }, orderFor(bits - Math.log2(nt), 1))
        : []),
      ...constantWeightFamilies({ ...base, nt }, bits),
      ...towards(0, Math.min(nt, greatestDistance(nt))).flatMap((dmin): Settings[] => [
        { ...base, nt, dmin, code, scheme: 'hssk' },
        { ...base, nt, dmin, code, scheme: 'ee-hssk', mapping: 'guaranteed' },
      ]),
    ]),
  ];
}
