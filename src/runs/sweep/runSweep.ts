import type { SchemeKey } from '../../model/schemes/schemes';
import { comparisonOf, isSearched } from '../../settings/comparisons';
import { designOf } from '../../settings/feasibility';
import { withLeastOrder } from '../../settings/leastOrder';
import { informationRate } from '../../settings/rates';
import { Refusal } from '../../settings/refusal';
import { affects } from '../../settings/relevance';
import { resolve, type Settings } from '../../settings/settings';
import { errorGoal } from '../goal';
import { gapBetween } from '../measures/gap';
import { WorkContext } from '../workContext';
import { noResult, type MeasureInputs } from '../measures/measure';
import { measures } from '../measures/measures';
import type { ResultCache } from '../resultCache';
import { findRival } from '../tradeoffs/rivals';
import { inputsAt, isPlane, reads, settingsAt, type Question } from './question';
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
  /** The work for each design's uncoded mark in the plane. Without it there are none. */
  uncodedBudget?: number;
}

export interface SweepResult {
  /** By design, in the order of the values. Points that have no outcome yet are left out. */
  curves: SweepPoint[][];
  /** By design, once they are known. */
  uncoded: (SweepPoint | null)[];
  progress: number;
}

/** Designs are built on the caller's thread, so the sweep yields to the event loop after this long. */
const TURN_MILLISECONDS = 8;

/** Measures a design, once it is matched to the settings that it is compared with. */
async function measureDesign(
  context: WorkContext,
  question: Question,
  design: SweptDesign,
  inputs: MeasureInputs,
): Promise<Omit<SweepPoint, 'x'>> {
  const scheme = design.compared ?? design.settings.scheme;
  let settings = { ...design.settings, scheme };
  let achieved: Pick<SweepPoint, 'rate' | 'power'> = { rate: null, power: null };
  try {
    const own = design.fitsOrder ? withLeastOrder(design.settings) : design.settings;
    if (design.compared && isSearched(scheme, own, question.rivals)) {
      const hardware = reads(question, 'hardware') ? inputs : null;
      settings = await findRival(context, own, scheme, inputs.goal, hardware);
    } else settings = comparisonOf(own, scheme);
    // `resolve` lowers a d_min that N_T does not allow. A point must not silently use another one.
    if (affects('dmin', settings) && resolve(settings).dmin < settings.dmin)
      throw new Refusal(`dmin ${settings.dmin} needs nt of at most 32.`);
    const built = designOf(settings);
    const isIdeal = inputs.goal.kind === 'idealCode';
    achieved = { rate: isIdeal ? built.rate : informationRate(built, settings), power: built.power };
    return {
      settings,
      ...achieved,
      ...(await measures[question.measure].compute(context, settings, inputs)),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { settings, ...achieved, ...noResult(error.message.replace(/\.$/, '')) };
  }
}

async function pointAt(
  context: WorkContext,
  question: Question,
  design: SweptDesign,
  x: number,
): Promise<SweepPoint> {
  const { against, reference, vary, measure } = question;
  const measureAt = (each: SweptDesign): ReturnType<typeof measureDesign> =>
    measureDesign(
      context,
      question,
      { ...each, settings: settingsAt(each.settings, vary, x) },
      inputsAt(question, x),
    );
  const own = await measureAt(design);
  const { gap } = measures[measure];
  if (!against || !reference || !gap) return { x, ...own };
  const other = await measureAt({ settings: reference, compared: against, fitsOrder: design.fitsOrder });
  const { settings, rate, power } = own;
  return { x, settings, rate, power, ...gapBetween(own, other, gap, against) };
}

/** A design's place in the plane without a code: what it needs for the error rate, at the bits that it carries. */
async function uncodedPoint(
  context: WorkContext,
  question: Question,
  design: SweptDesign,
): Promise<SweepPoint | null> {
  const uncoded = { ...design, settings: { ...design.settings, fec: 'none', energy: 'achieved' } } as const;
  const inputs = { ...question, goal: errorGoal(question.metric, question.level), ebN0s: [] };
  const point = await measureDesign(context, question, uncoded, inputs);
  return point.rate === null || !point.result ? null : { x: point.rate, ...point };
}

/** The places of a list with its ends first, then every halving of the gaps, so that a curve's shape shows early. */
function coarseFirst(count: number): number[] {
  const spacing = (at: number): number => (at === 0 || at === count - 1 ? count : at & -at);
  return [...Array(count).keys()].toSorted((a, b) => spacing(b) - spacing(a));
}

/** `report` gets a function, so that a caller that draws less often pays only when it does. */
export async function runSweep(
  resultCache: ResultCache,
  { question, designs, budgets, uncodedBudget }: SweepRequest,
  signal: AbortSignal,
  report: (read: () => SweepResult, endsPass: boolean) => void = () => {},
): Promise<SweepResult> {
  const { values } = question;
  const points = designs.map(() => values.map((): SweepPoint | undefined => undefined));
  const places = coarseFirst(values.length).flatMap((at) => designs.map((_, curve) => ({ curve, at })));
  let uncoded: SweepResult['uncoded'] = [];
  let [done, turnStart] = [0, performance.now()];
  const read = (): SweepResult => ({
    curves: points.map((curve) => curve.filter((point) => point !== undefined)),
    uncoded,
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
        if (!known?.result || known.isRough || question.rivals !== 'paper') {
          const point = await pointAt(context, question, designs[curve], values[at]);
          // A gap that the next pass may yet fill is not shown.
          if (point.result || !point.isRough || passIndex === budgets.length - 1) points[curve][at] = point;
        }
        report(read, ++done % places.length === 0);
      }
    }
    await Promise.all(Array.from({ length: resultCache.pool.capacity }, work));
    // The marks wait, so that the workers first outline the curves.
    if (passIndex > 0 || !uncodedBudget || !isPlane(question)) continue;
    const forMarks = context.withBudget(uncodedBudget);
    uncoded = await Promise.all(designs.map((design) => uncodedPoint(forMarks, question, design)));
    report(read, true);
  }
  return read();
}
