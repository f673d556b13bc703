import type { Measure } from '../../settings/sweepKeys';
import { error } from './error';
import { information } from './information';
import { joules } from './joules';
import type { MeasureDefinition } from './measure';
import { needed } from './needed';
import { power } from './power';

/** Nothing else tells one measure from another by its name. */
export const measures: Record<Measure, MeasureDefinition> = { needed, joules, error, information, power };
