import { errorRates } from '../src/model/statistics/estimate';
import { scenario } from '../src/settings/presets';
import type { Settings } from '../src/settings/settings';
import { baselineSpeed, NATIVE, NUMPY } from './baselines';
import { countingSpeed, runPoint, TEN } from './counting';
import { isWanted, median, repeat, round, type Row } from './measure';

async function counting(
  name: string,
  settings: Settings,
  ebN0Db: number,
  baselineSymbols: number,
  target: number,
): Promise<Row> {
  // Ours and the baseline take turns, so that a busy moment slows both.
  const rounds = await repeat(5, () => [
    countingSpeed(settings, ebN0Db, 40_000),
    baselineSpeed(NATIVE, settings, ebN0Db, baselineSymbols),
  ]);
  const ratio = median(rounds.map(([ours, native]) => ours / native));
  const ours = median(rounds.map(([speed]) => speed));
  const numpy = baselineSpeed(NUMPY, settings, ebN0Db, baselineSymbols / 4);
  const measured = `${round(ratio)}× native, ${round(ours / numpy)}× NumPy (${round(ours / 1e6)} M symbols/s)`;
  return {
    what: `counting, ${name}, ${ebN0Db} dB`,
    measured,
    target: `≥ ${target}× native`,
    met: ratio >= target,
  };
}

/** Counting reaches a relative standard error ε on the SER after 1/(ε²·SER) symbols. */
async function rare(): Promise<Row> {
  const native = baselineSpeed(NATIVE, TEN, 0, 3e5);
  const rounds = await repeat(41, (seed) => {
    const { sums, seconds } = runPoint({ ...TEN, seed }, 'rare', 0);
    const { value, high } = errorRates(sums, 'rare', { bits: TEN.frame, hasArq: true }).ser;
    const relative = Math.log(high / (value ?? NaN)) / 1.96;
    return { seconds, ratio: 1 / (relative ** 2 * (value ?? NaN)) / native / seconds };
  });
  const ratio = median(rounds.map((each) => each.ratio));
  const measured = `${round(ratio, 2)}× sooner (${round(1000 * median(rounds.map((each) => each.seconds)), 2)} ms; native time extrapolated)`;
  return { what: 'rare, 10×10, 0 dB, equal precision', measured, target: '≥ 25,000×', met: ratio >= 25_000 };
}

const COUNTED: Parameters<typeof counting>[] = [
  ['7×7, M = 3, 4 bits', scenario({ rf: 3 }), -2, 1e6, 1.5],
  ['10×10, M = 3, 6 bits', TEN, -4, 3e5, 3],
  ['16×16, M = 5, 10 bits', scenario({ nt: 16, rf: 5, rate: 10 }), -6, 4e3, 70],
];

export async function* thread(): AsyncGenerator<Row> {
  for (const row of COUNTED) if (isWanted('thread', row[0])) yield await counting(...row);
  if (isWanted('thread', 'rare')) yield await rare();
}
