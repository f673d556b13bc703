import { searchesFully } from '../codes/candidateCodes';
import { sizeOf, upToWeight, type Code } from '../codes/code';
import { paperCode } from '../codes/lexicode';
import { ifFeasible } from '../infeasible';
import { frontier, type RatePower } from '../shaping/frontier';
import { capacityOf, optimumForRate } from '../shaping/optimum';
import { schemes, type SchemeKey, type SchemeSpec } from './schemes';

/** What the power figure shows of one design problem. */
export interface PowerCurves {
  /** The least power at each rate with at most M antennas on. */
  limited: RatePower[];
  /** The same with any number on, for the chosen distance and then the usual ones. */
  unlimited: { minDistance: number; points: RatePower[] }[];
  /** The greatest rate within M, or null where there are not two words. */
  capacity: number | null;
}

export type PowerProblem = Pick<SchemeSpec, 'txAntennas' | 'rfChains' | 'minDistance' | 'code'>;

const USUAL_DISTANCES = [2, 3, 4];
const MOST_TARGETS = 12;

export function powerCurves(
  { txAntennas, rfChains, minDistance }: Omit<PowerProblem, 'code'>,
  code: Code,
): PowerCurves {
  const usable = upToWeight(code.spectrum, rfChains);
  return {
    limited: frontier(usable),
    unlimited: [...new Set([minDistance, ...USUAL_DISTANCES])].map((distance) => ({
      minDistance: distance,
      points: frontier((distance === minDistance ? code : paperCode(txAntennas, distance)).spectrum),
    })),
    capacity: sizeOf(usable) > 1n ? capacityOf(usable) : null,
  };
}

/** The least power at which a whole code carries `rate`, or all that it can where that is less. */
export function leastPowerUpTo({ spectrum }: Code, rate: number): number {
  return sizeOf(spectrum) > 1n ? optimumForRate(spectrum, Math.min(rate, capacityOf(spectrum))).power : 1;
}

/** What a scheme achieves at whole-bit targets up to `greatestRate`, with the paper's mapping. */
export function achievedPoints(scheme: SchemeKey, problem: PowerProblem, greatestRate: number): RatePower[] {
  // Where the search for the best code is partial, it is also too slow to repeat for every target.
  const code = searchesFully(problem.txAntennas, problem.minDistance) ? problem.code : 'paper';
  const stride = Math.ceil(greatestRate / MOST_TARGETS);
  const points: RatePower[] = [];
  for (let rate = stride; rate <= greatestRate; rate += stride) {
    const design = ifFeasible(() =>
      schemes[scheme].build({
        ...problem,
        code,
        goal: { rate },
        mapping: 'huffman',
        sets: 'first',
        qamOrder: 2,
        constellation: 'qam',
        streams: 1,
        symbols: null,
        shaping: 'none',
      }),
    );
    if (design) points.push({ rate: design.rate, power: design.power });
  }
  return points;
}
