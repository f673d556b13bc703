import { curveSpecOf } from '../settings/curve';
import type { Settings } from '../settings/settings';
import { findCrossing } from './crossing';
import type { Evaluator } from './evaluator';
import type { Crossing, Goal } from './goal';
import { findThreshold } from './information/threshold';

/** The Eb/N0 that a design needs for a goal. Every view and command asks here. Throws a `Refusal`. */
export function findNeeded(evaluator: Evaluator, settings: Settings, goal: Goal): Promise<Crossing> {
  return 'metric' in goal
    ? findCrossing(evaluator, curveSpecOf(settings), goal)
    : findThreshold(evaluator, settings, goal);
}
