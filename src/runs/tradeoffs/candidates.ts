import { binomial, floorLog2 } from '../../model/codes/binomial';
import { greatestDistance } from '../../model/codes/lexicode';
import { ifFeasible } from '../../model/infeasible';
import { buildDesign, schemes } from '../../model/schemes/schemes';
import { wholeBits } from '../../model/schemes/targetRate';
import { towards } from '../../settings/feasibility';
import type { Scene } from '../../settings/permalink';
import { targetRateOf } from '../../settings/rates';
import { affects } from '../../settings/relevance';
import { defaultSettings, resolve, type Settings } from '../../settings/settings';
import { schemeSpecOf } from '../../settings/specs';

/** The rate and the SER that a design must reach, and the hardware that it may use. */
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

/** What a link asks of Trade-offs. A power limit that allows no rate gives way to the default one. */
export function needOf({ settings, display }: Pick<Scene, 'settings' | 'display'>): Need {
  const { nr, code, noise } = resolve(settings);
  return {
    rate: targetRateOf(settings) ?? defaultSettings.rate,
    ser: display['need-ser'],
    rxAntennas: nr,
    mostAntennas: display['need-nt'],
    mostChains: display['need-rf'],
    also: display['need-also'],
    code,
    noise,
  };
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

/** Every way in which a scheme of QAM points carries the bits within the need's hardware. */
function qamFamilies(base: Settings, bits: number, need: Need): Settings[] {
  const choices = schemes[base.scheme].qam?.choicesFor(bits, base.nt) ?? [];
  return choices
    .flatMap(({ qamOrder, streams }) =>
      // 4-QAM carries a second bit at the energy per bit of the first.
      [...new Set([qamOrder, Math.max(qamOrder, 4)])].map((order) => ({ ...base, order, streams })),
    )
    .filter((settings) => {
      const design = ifFeasible(() => buildDesign(schemeSpecOf(settings)));
      return design && design.txAntennas <= need.mostAntennas && design.rfChains <= need.mostChains;
    });
}

/** Each family is one job, and the small ones come first. A family that reads M leaves it to the worker. */
export function familiesFor(need: Need): Settings[] {
  const { rate, mostAntennas, code, noise } = need;
  const base: Settings = { ...defaultSettings, rate, nr: need.rxAntennas, noise };
  const bits = wholeBits(rate);
  const others = need.also.map((scheme) => ({ ...base, scheme }));
  return [
    ...others.filter((other) => !affects('nt', other)).flatMap((other) => qamFamilies(other, bits, need)),
    ...towards(1, mostAntennas).flatMap((nt): Settings[] => [
      ...others
        .filter((other) => affects('nt', other))
        .flatMap((other) => qamFamilies({ ...other, nt }, bits, need)),
      ...constantWeightFamilies({ ...base, nt }, bits),
      ...towards(0, Math.min(nt, greatestDistance(nt))).flatMap((dmin): Settings[] => [
        { ...base, nt, dmin, code, scheme: 'hssk' },
        { ...base, nt, dmin, code, scheme: 'ee-hssk', mapping: 'guaranteed' },
      ]),
    ]),
  ];
}
