import { countOf, withCommas } from '../../model/countOf';
import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { hasPosterior } from '../../model/information/posterior';
import { curveSpecOf, type CurveSpec } from '../../settings/curve';
import { designOf } from '../../settings/feasibility';
import { Refusal } from '../../settings/refusal';
import { defaultSettings, type Settings } from '../../settings/settings';
import type { Measure } from '../../settings/sweepKeys';
import { findCrossing, WHY_NO_READING } from '../crossing';
import { isUnfinished, type Point } from '../point';
import type { SweepPass } from './sweepPass';
import { findInformation } from './information';
import type { Question } from './question';
import type { Measurement } from './sweepPoint';

/** Measures some settings at one Eb/N0, if the measure takes one. Throws a `Refusal`. */
type Measurer = (
  pass: SweepPass,
  question: Question,
  settings: Settings,
  ebN0Db: number,
) => Promise<Measurement>;

export function noResult(note: string, isRough = false): Measurement {
  return { result: null, note, isRough };
}

const needed: Measurer = (pass, { metric, level }, settings) => {
  const { scheduler, signal, budget } = pass;
  const curve = curveSpecOf(settings);
  return pass.memoise(`needed ${metric} ${level} ${curve.key}`, async () => {
    // A search tries two or three points.
    const crossing = await findCrossing(scheduler, curve, metric, level, signal, budget / 2);
    if (crossing.reading) return { result: crossing.reading, note: null, isRough: crossing.isRough };
    const { reason } = crossing;
    return noResult(
      WHY_NO_READING[reason],
      reason === 'interrupted' || (budget < Infinity && reason === 'unseen'),
    );
  });
};

async function pointsAt(pass: SweepPass, curve: CurveSpec, ebN0s: readonly number[]): Promise<Point[]> {
  const { scheduler, signal, budget } = pass;
  if (scheduler.monitor.isInterrupted) return [];
  const run = scheduler.prepare(curve, await scheduler.estimate(curve, signal), ebN0s);
  await run.finish(scheduler.pool, signal, budget * ebN0s.length);
  return run.points;
}

const error: Measurer = async (pass, { vary, values, metric }, settings, ebN0Db) => {
  const curve = curveSpecOf(settings);
  // The points of one curve run together, so that counting stops at the first that sees no error.
  const ebN0s = vary === 'ebn0' ? values : [ebN0Db];
  const points = await pass.memoise(`error ${ebN0s.join()} ${curve.key}`, () => pointsAt(pass, curve, ebN0s));
  const point = points.find(({ ebn0 }) => ebn0 === ebN0Db);
  if (!point)
    return noResult(WHY_NO_READING[pass.scheduler.monitor.isInterrupted ? 'interrupted' : 'unseen'], true);
  if (point.stopped === 'interrupted' && point.frames === 0)
    return noResult(WHY_NO_READING.interrupted, true);
  if (point.stopped === 'hard') return noResult(WHY_NO_READING.hard);
  const result = point[metric];
  if (!result) return noResult(WHY_NO_READING.coded);
  const note = result.value === null ? 'no error was seen, so there is only an upper bound' : null;
  return { result, note, isRough: isUnfinished(point) };
};

const information: Measurer = (pass, _, settings, ebN0Db) => {
  const { size } = designOf(settings);
  if (size > MOST_INFORMATION_SYMBOLS) {
    const limit = withCommas.format(MOST_INFORMATION_SYMBOLS);
    throw new Refusal(
      `${countOf(size, 'symbol')} are too many for mutual information; the limit is ${limit}.`,
    );
  }
  // Mutual information has no detector and takes each symbol alone. The frame length matters only for the code's rate.
  const { detector, fading, method, frame } = defaultSettings;
  const curve = curveSpecOf({
    ...settings,
    detector,
    fading,
    method,
    ...(settings.fec === 'none' && { frame }),
  });
  if (!hasPosterior(curve.conditions.channel))
    throw new Refusal('mutual information with csi needs a channel whose gains are Gaussian.');
  return pass.memoise(`information ${ebN0Db} ${curve.key}`, async () => {
    const found = await findInformation(pass.scheduler, curve, ebN0Db, pass.signal, pass.budget);
    if (!found) return noResult(WHY_NO_READING.interrupted, true);
    return { result: found.information, note: null, isRough: found.isRough };
  });
};

const power: Measurer = (_pass, _question, settings) => {
  const value = designOf(settings).power;
  return Promise.resolve({ result: { value, low: value, high: value }, note: null, isRough: false });
};

export const measurers: Record<Measure, Measurer> = { needed, error, information, power };
