import { isRough, neededDb, type Candidate, codeRateOf, marginDb } from '../../runs/tradeoffs/candidate';
import type { Need } from '../../runs/tradeoffs/need';
import { joulesCost, type CostKeys } from '../../runs/tradeoffs/supplyCost';
import { fixed, withPrefix } from '../../settings/format';
import { roughly } from './designs';

export interface Column {
  /** What a link's `sort` calls it. */
  number: number;
  name: string;
  of: (candidate: Candidate) => number;
  write?: (value: number, candidate: Candidate) => string;
  /** The one that a phone has room for: what the designs are ranked by. */
  isResult?: boolean;
}

export function columnsFor(need: Need, keys: CostKeys): Column[] {
  const cost = joulesCost(need, keys);
  const joules = (each: Candidate): number => cost(each, neededDb(each));
  const byJoules = keys['need-cost'] === 'joules';
  const columns: (Column | false)[] = [
    { number: 1, name: 'Bits', of: ({ rate }) => rate },
    need.goal.kind === 'idealCode' && { number: 8, name: 'Code rate', of: codeRateOf },
    { number: 2, name: 'Antennas', of: ({ antennas }) => antennas },
    { number: 3, name: 'RF chains', of: ({ load }) => load.rfChains },
    { number: 4, name: 'Peak to average', of: ({ load }) => load.peakToAverage },
    {
      number: 5,
      name: `Eb/N0 (dB)${need.shared.noise === 'paper' ? ', noise N0/2' : ''}`,
      of: neededDb,
      write: (value, each) =>
        isRough(each) ? `≈ ${fixed(value, 1)}` : `${fixed(value)} ± ${fixed(Math.max(0.01, marginDb(each)))}`,
      isResult: !byJoules,
    },
    byJoules && {
      number: 6,
      name: 'Per bit',
      of: joules,
      write: (value, each) => roughly(each) + withPrefix(value, 'J'),
      isResult: true,
    },
    byJoules && {
      number: 7,
      name: 'Bits per joule',
      of: (each) => 1 / joules(each),
      write: (value) => withPrefix(value, 'bit/J'),
    },
  ];
  return columns.filter((column) => column !== false);
}
