import { changedSettings, channelText, describeSetting } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import { SETTING_GROUPS } from '../../settings/groups';
import { levelText } from '../../settings/metricNames';
import type { ErrorNeed } from './need';
import { limitsText } from './winners';

/** All that a ranking rests on, in one line of markup. */
export function describeNeed(need: ErrorNeed, varied: readonly ('rate' | 'limits')[] = []): string {
  const { rate, goal, shared } = need;
  const changed = changedSettings(shared).filter(
    (name) => !['nr', 'energy', ...SETTING_GROUPS.Simulation].includes(name),
  );
  return [
    `${varied.includes('rate') ? 'Each rate' : bitsText(rate)} at ${levelText(goal)}`,
    ...(varied.includes('limits') ? [] : [`on up to ${limitsText(need)}`]),
    describeSetting('nr', shared),
    channelText(shared),
    ...changed.map((name) => describeSetting(name, shared)),
    'uncoded, borrowed bits charged',
  ].join(', ');
}
