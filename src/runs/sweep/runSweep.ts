import type { SchemeKey } from '../../model/schemes/schemes';
import { comparisonOf } from '../../settings/comparisons';
import { designOf } from '../../settings/feasibility';
import { withLeastOrder } from '../../settings/leastOrder';
import { informationRate } from '../../settings/rates';
import { Refusal } from '../../settings/refusal';
import { affects } from '../../settings/relevance';
import { resolve, type Settings } from '../../settings/settings';
import { WorkContext } from '../workContext';
import { goalOf, noResult } from '../measures/measure';
import { measures } from '../measures/measures';
import type { ResultCache } from '../resultCache';
import { findRival } from '../tradeoffs/rivals';
import { inputsAt, reads, settingsAt, type Question } from './question';
import type { SweepPoint } from './sweepPoint';

/** The design of one curve: these settings, or the `compared` scheme matched to them at each value. */
export interface SweptDesign {
  settings: Settings;
  compared?: SchemeKey;
  /** An unshaped constellation takes the least order that carries the rate, at each value. */
  fitsOrder?: boolean;
}

export interface SweepRequest {
  question: Question;
  designs: readonly SweptDesign[];
  /** The work that each value may have, pass by pass. Each pass continues the points that the one before left rough. */
  budgets: readonly number[];
}

export interface SweepResult {
  /** By design, in the order of the values. Points that have no outcome yet are left out. */
  curves: SweepPoint[][];
  progress: number;
}

/** Designs are built on the caller's thread, so the sweep yields to the event loop after this long. */
const TURN_MILLISECONDS = 8;

async function pointAt(
  context: WorkContext,
  question: Question,
  design: SweptDesign,
  x: number,
): Promise<SweepPoint> {
  const { vary, measure } = question;
  let varied = settingsAt(design.settings, vary, x);
  const asked = inputsAt(question, x);
  let settings = { ...varied, scheme: design.compared ?? varied.scheme };
  let achieved: Pick<SweepPoint, 'rate' | 'power'> = { rate: null, power: null };
  try {
    if (design.fitsOrder) varied = withLeastOrder(varied);
    if (question.rivals === 'best' && settings.scheme !== varied.scheme) {
      const hardware = reads(question, 'hardware') ? asked : null;
      settings = await findRival(context, varied, settings.scheme, goalOf(asked), hardware);
    } else settings = comparisonOf(varied, settings.scheme);
    // `resolve` lowers a d_min that N_T does not allow. A point must not silently use another one.
    if (affects('dmin', settings) && resolve(settings).dmin < settings.dmin)
      throw new Refusal(`dmin ${settings.dmin} needs nt of at most 32.`);
    const built = designOf(settings);
    achieved = { rate: question.isIdeal ? built.rate : informationRate(built, settings), power: built.power };
    return { x, settings, ...achieved, ...(await measures[measure].compute(context, settings, asked)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { x, settings, ...achieved, ...noResult(error.message.replace(/\.$/, '')) };
  }
}

/** The places of a list with its ends first, then every halving of the gaps, so that a curve's shape shows early. */
function coarseFirst(count: number): number[] {
  const spacing = (at: number): number => (at === 0 || at === count - 1 ? count : at & -at);
  return [...Array(count).keys()].toSorted((a, b) => spacing(b) - spacing(a));
}

/** `report` gets a function, so that a caller that draws less often pays only when it does. */
export async function runSweep(
  resultCache: ResultCache,
  { question, designs, budgets }: SweepRequest,
  signal: AbortSignal,
  report: (read: () => SweepResult, endsPass: boolean) => void = () => {},
): Promise<SweepResult> {
  const { values } = question;
  const points = designs.map(() => values.map((): SweepPoint | undefined => undefined));
  const places = coarseFirst(values.length).flatMap((at) => designs.map((_, curve) => ({ curve, at })));
  let [done, turnStart] = [0, performance.now()];
  const read = (): SweepResult => ({
    curves: points.map((curve) => curve.filter((point) => point !== undefined)),
    progress: done / (budgets.length * places.length),
  });

  for (const [passIndex, budget] of budgets.entries()) {
    const context = new WorkContext(resultCache, signal, budget);
    const waiting = places.values();
    async function work(): Promise<void> {
      for (const { curve, at } of waiting) {
        if (performance.now() - turnStart > TURN_MILLISECONDS) {
          await new Promise((resume) => void setTimeout(resume));
          turnStart = performance.now();
        }
        signal.throwIfAborted();
        const known = points[curve][at];
        // Rough points may seem to stay above a level that they do reach, so a gap is tried again too.
        // A best rival may also change with more work.
        if (!known?.result || known.isRough || question.rivals === 'best') {
          const point = await pointAt(context, question, designs[curve], values[at]);
          // A gap that the next pass may yet fill is not shown.
          if (point.result || !point.isRough || passIndex === budgets.length - 1) points[curve][at] = point;
        }
        report(read, ++done % places.length === 0);
      }
    }
    await Promise.all(Array.from({ length: resultCache.pool.capacity }, work));
  }
  return read();
}
