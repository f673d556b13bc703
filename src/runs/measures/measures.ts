import type { Display } from '../../settings/display';
import type { Measure } from '../../settings/sweepKeys';
import { error } from './error';
import { asGap } from './gap';
import { information } from './information';
import { joules } from './joules';
import type { MeasureDefinition } from './measure';
import { needed } from './needed';
import { power } from './power';

/** Nothing else tells one measure from another by its name. */
export const measures: Record<Measure, MeasureDefinition> = { needed, joules, error, information, power };

/** The measure that a question asks for: itself, or its gap to a scheme. */
export function measureOf({ measure, against }: Pick<Display, 'measure' | 'against'>): MeasureDefinition {
  const { gap } = measures[measure];
  return against && gap ? asGap(measures[measure], gap, against) : measures[measure];
}
