import { changedSettings, channelText, describeSetting } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import { SETTING_GROUPS } from '../../settings/groups';
import { levelText } from '../../settings/metricNames';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import type { Goal } from '../goal';
import { decodingText } from '../measures/words';
import type { Need } from './need';
import { limitsText } from './winners';

/** "at SER 10⁻³", or "with an ideal code". */
export function goalPhrase(goal: Goal): string {
  return goal.kind === 'errorRate' ? `at ${levelText(goal)}` : 'with an ideal code';
}

/** These are in the line's own words, or change no result. */
const UNLISTED: readonly (keyof Settings)[] = ['nr', 'energy', 'angle', ...SETTING_GROUPS.Simulation];
const UNCODED_ONLY: readonly (keyof Settings)[] = ['frame', 'fading', 'detector'];

/** All that a ranking rests on, in one line of markup. */
export function describeNeed(need: Need, varied: readonly ('rate' | 'limits')[] = []): string {
  const { rate, goal, shared, staysNearRate } = need;
  const changed = changedSettings(shared).filter(
    (name) =>
      !UNLISTED.includes(name) &&
      affects(name, shared) &&
      (goal.kind === 'errorRate' || !UNCODED_ONLY.includes(name)),
  );
  return [
    `${varied.includes('rate') ? 'Each rate' : bitsText(rate)} ${goalPhrase(goal)}`,
    ...(staysNearRate ? ['least surplus'] : []),
    ...(varied.includes('limits') ? [] : [`on up to ${limitsText(need)}`]),
    describeSetting('nr', shared),
    channelText(shared),
    ...changed.map((name) => describeSetting(name, shared)),
    goal.kind === 'errorRate' ? 'uncoded, borrowed bits charged' : decodingText(goal.decoding),
  ].join(', ');
}
