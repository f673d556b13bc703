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

/** One job each, the small ones first. An EE-HSSK family leaves M open, for the worker to go through. */
export function familiesFor(need: Need): Settings[] {
  const { rate, mostAntennas, mostChains, code, noise } = need;
  const base: Settings = { ...defaultSettings, rate, nr: need.rxAntennas, noise };
  const bits = Math.ceil(rate);
  const modulated = (change: Partial<Settings>, order: number | null): Settings[] =>
    order && need.also.some((scheme) => scheme === change.scheme) ? [{ ...base, ...change, order }] : [];
  return [
    ...towards(0, Math.min(MOST_STREAMS, mostAntennas, mostChains)).flatMap((streams) =>
      modulated({ scheme: 'qam', streams }, orderFor(bits, streams)),
    ),
    ...towards(1, mostAntennas).flatMap((nt): Settings[] => [
      ...(Number.isInteger(Math.log2(nt))
        ? modulated({ scheme: 'sm', nt }, orderFor(bits - Math.log2(nt), 1))
        : []),
      { ...base, nt, scheme: 2 ** bits <= nt ? 'ssk' : 'gssk' },
      ...towards(0, Math.min(nt, greatestDistance(nt))).flatMap((dmin): Settings[] => [
        { ...base, nt, dmin, code, scheme: 'hssk' },
        { ...base, nt, dmin, code, scheme: 'ee-hssk', mapping: 'guaranteed' },
      ]),
    ]),
  ];
}
