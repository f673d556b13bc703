import { curveSpecOf } from '../settings/curve';
import type { Settings } from '../settings/settings';
import { findCrossing } from './crossing';
import type { WorkContext } from './workContext';
import type { Crossing, Goal } from './goal';
import { findThreshold } from './information/threshold';

/** The Eb/N0 that a design needs for a goal. Every view and command asks here. Throws a `Refusal`. */
export function findNeeded(context: WorkContext, settings: Settings, goal: Goal): Promise<Crossing> {
  return goal.kind === 'errorRate'
    ? findCrossing(context, curveSpecOf(settings), goal)
    : findThreshold(context, settings, goal);
}
