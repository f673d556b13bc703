import { Random } from '../src/model/random/random';
import { streamsOf } from '../src/model/random/seed';
import type { BoundedPoint } from '../src/runs/point';
import { simulateCurve, withUnionBound } from '../src/runs/simulateCurve';
import { curveSpecOf } from '../src/settings/curve';
import { isFeasible } from '../src/settings/feasibility';
import { writePairs } from '../src/settings/keyTable';
import { scenario } from '../src/settings/presets';
import { writeSettings, type Settings } from '../src/settings/settings';
import { isWanted, median, repeat, round, type Row } from './measure';
import { inUnits } from './unit';

/** Each with N_R = N_T unless it says otherwise, and its target in units. */
export const CURVES: [name: string, change: Partial<Settings>, target: number][] = [
  ['7, M = 3, 4 bits', { rf: 3 }, 0.06],
  ['16, 10 bits', { nt: 16, rate: 10 }, 0.3],
  ['24, M = 5, 8 bits', { nt: 24, rf: 5, rate: 8 }, 0.4],
  ['32, 16 bits', { nt: 32, rate: 16 }, 0.4],
  ['32, d_min 4, 16 bits', { nt: 32, dmin: 4, rate: 16 }, 0.6],
  ['64, M = 3, 8 bits', { nt: 64, rf: 3, rate: 8 }, 1.2],
  ['64, 30 bits', { nt: 64, rate: 30 }, 0.9],
  ['7, M = 3, 4 bits, csi 0.05', { rf: 3, csi: 0.05 }, 0.2],
  ['4 streams of 16-QAM, N_R = 4', { scheme: 'qam', streams: 4, nr: 4 }, 0.15],
];

/** All that `simulate` does for one curve: the estimate, every point of the automatic range, and its bound. */
function timeCurve(settings: Settings): Promise<{ units: number; seconds: number; result: BoundedPoint[] }> {
  return inUnits(async (resultCache, signal) => {
    const curve = curveSpecOf(settings);
    return withUnionBound(resultCache, curve, await simulateCurve(resultCache, curve, null, signal), signal);
  });
}

function customSymbols(): string {
  const random = new Random(streamsOf('custom')(0));
  const entry = (): string => `${random.normal().toFixed(3)}+${Math.abs(random.normal()).toFixed(3)}j`;
  return Array.from({ length: 64 }, () => Array.from({ length: 4 }, entry).join(':')).join();
}

export async function* curves(): AsyncGenerator<Row> {
  const custom = [
    '64 random complex symbols, 4×4',
    { scheme: 'custom', symbols: customSymbols() },
    0.2,
  ] as const;
  for (const [name, change, target] of [...CURVES, custom]) {
    if (!isWanted('curves', name)) continue;
    // Another frame length each round makes it another curve, so that the worker has kept nothing of it.
    const rounds = await repeat(
      3,
      async (round) => (await timeCurve(scenario({ ...change, frame: 100 + round }))).units,
    );
    const units = median(rounds);
    yield {
      what: `a curve, ${name}`,
      measured: `${round(units, 2)} units`,
      target: `≤ ${target}`,
      met: units <= target,
    };
  }
}

const WITH_PILOTS: [name: string, change: Partial<Settings>][] = [
  ['7, M = 3, 4 bits', { rf: 3 }],
  ['32, 16 bits', { nt: 32, rate: 16 }],
  ['4 streams of 16-QAM, N_R = 4', { scheme: 'qam', streams: 4, nr: 4 }],
  ['SM with 16-QAM, 8×4', { scheme: 'sm', nt: 8, nr: 4 }],
];
const MOST_PILOTS_RATIO = 1.3;

export async function* pilots(): AsyncGenerator<Row> {
  for (const [name, change] of WITH_PILOTS) {
    if (!isWanted('pilots', name)) continue;
    const ratios = await repeat(5, async (round) => {
      const known = scenario({ ...change, frame: 200 + round });
      return (await timeCurve({ ...known, coherence: 168 })).seconds / (await timeCurve(known)).seconds;
    });
    yield {
      what: `a curve with pilots, ${name}`,
      measured: `${round(median(ratios), 2)} times the same without`,
      target: `≤ ${MOST_PILOTS_RATIO}`,
      met: median(ratios) <= MOST_PILOTS_RATIO,
    };
  }
}

const CODED: [name: string, change: Partial<Settings>][] = [
  ['7, M = 3, 4 bits', { rf: 3 }],
  ['GSSK, 7, 4 bits', { scheme: 'gssk' }],
  ['SM with QPSK, 4×3', { scheme: 'sm', nt: 4, order: 4, nr: 3 }],
];
const MOST_CODED_UNITS = 10;

export async function* coded(): AsyncGenerator<Row> {
  for (const [name, change] of CODED) {
    if (!isWanted('coded', name)) continue;
    const { units, result } = await timeCurve(scenario({ ...change, fec: 'conv' }));
    const deepest = result[result.length - 1].fer.value ?? 1;
    yield {
      what: `a coded curve, ${name}`,
      measured: `${round(units, 2)} units, down to a block error of ${deepest.toExponential(1)}`,
      target: `≤ ${MOST_CODED_UNITS}, down to 1e-6`,
      met:
        units <= MOST_CODED_UNITS && deepest <= 1e-6 && result.every(({ stopped }) => stopped === 'errors'),
    };
  }
}

/** The four sliders anywhere on their tracks, with d_min up to 4, where a design exists. */
function randomPositions(count: number): Settings[] {
  const random = new Random(streamsOf('sliders')(0));
  const upTo = (most: number): number => Math.ceil(random.uniform() * most);
  const positions: Settings[] = [];
  while (positions.length < count) {
    const nt = 1 + upTo(63);
    const settings = scenario({
      nt,
      rf: upTo(nt),
      dmin: upTo(4),
      rate: 1 + upTo(20 * (Math.max(nt, 6) - 1)) / 20,
    });
    if (isFeasible(settings)) positions.push(settings);
  }
  return positions;
}

export async function* sliders(): AsyncGenerator<Row> {
  const times: number[] = [];
  const short: string[] = [];
  for (const settings of randomPositions(30)) {
    const { units, result } = await timeCurve(settings);
    const rates = result
      .slice(result.findLastIndex(({ stopped }) => stopped === 'hard') + 1)
      .map(({ ser }) => ser.value ?? 0);
    times.push(units);
    if (!(rates[0] >= 1e-3 && rates[rates.length - 1] <= 1.2e-6))
      short.push(writePairs(writeSettings(settings)));
  }
  const [middle, longest] = [median(times), Math.max(...times)];
  yield {
    what: '30 random slider positions',
    measured: `median ${round(middle, 2)} units, longest ${round(longest, 2)}; short of 1e-3 to the floor: ${short.join(' ') || 'none'}`,
    target: 'median ≤ 0.6, all ≤ 3.5, none short',
    met: middle <= 0.6 && longest <= 3.5 && short.length === 0,
  };
}
