import { range } from 'd3';
import { schemeLooks, type Look } from '../../../charts/looks';
import type { PowerSeries } from '../../../charts/PowerChart';
import { searchesFully } from '../../../model/codes/candidateCodes';
import { upToWeight, type Code } from '../../../model/codes/code';
import { paperCode } from '../../../model/codes/lexicode';
import { ifFeasible } from '../../../model/infeasible';
import { schemes, type SchemeKey, type SchemeSpec } from '../../../model/schemes/schemes';
import { frontier, type RatePower } from '../../../model/shaping/frontier';

export const OPTIMUM_LOOK: Look = { colour: 'ee-hssk', shape: null, dash: '', width: 2.4 };
export const UNLIMITED_LOOK: Look = { colour: 'muted', shape: null, dash: '', width: 1 };

const USUAL_DISTANCES = [2, 3, 4];
const MOST_MARKERS = 12;

/** The optimum with every RF chain for the usual distances, and with M chains for the chosen one. */
export function optimumSeries(
  txAntennas: number,
  rfChains: number,
  minDistance: number,
  code: Code,
): PowerSeries[] {
  const unlimited = [...new Set([minDistance, ...USUAL_DISTANCES])].map((distance) => ({
    name: `Optimum, $d_min$ = ${distance}, $M$ = $N_T$`,
    tag: `$d_min$ = ${distance}`,
    look: UNLIMITED_LOOK,
    points: frontier((distance === minDistance ? code : paperCode(txAntennas, distance)).spectrum),
  }));
  const own = {
    name: `Optimum, $M$ = ${rfChains}`,
    look: OPTIMUM_LOOK,
    points: frontier(upToWeight(code.spectrum, rfChains)),
  };
  return [...unlimited, own];
}

/** What the three schemes achieve at whole-bit targets. */
export function schemeSeries(
  problem: Pick<SchemeSpec, 'txAntennas' | 'rfChains' | 'minDistance' | 'code'>,
  greatestRate: number,
): PowerSeries[] {
  // Where the search for the best code is partial, it is also too slow to repeat for every marker.
  const code = searchesFully(problem.txAntennas, problem.minDistance) ? problem.code : 'paper';
  const stride = Math.ceil(greatestRate / MOST_MARKERS);
  const achieved = (scheme: SchemeKey): RatePower[] =>
    range(stride, greatestRate + 0.5, stride).flatMap(
      (rate) =>
        ifFeasible(() =>
          schemes[scheme].build({
            ...problem,
            code,
            goal: { rate },
            mapping: 'huffman',
            qamOrder: 2,
            streams: 1,
          }),
        ) ?? [],
    );
  return (['gssk', 'hssk', 'ee-hssk'] as const).map((scheme) => ({
    name: schemes[scheme].name,
    look: { ...schemeLooks[scheme], dash: null, hollow: scheme === 'gssk' },
    points: achieved(scheme).map(({ rate, power }) => ({ rate, power })),
  }));
}
