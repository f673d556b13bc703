import { changedSettings } from '../../settings/describe';
import { SETTING_GROUPS } from '../../settings/groups';
import { HARDWARE_KEYS } from '../../settings/hardwareKeys';
import { affects } from '../../settings/relevance';
import { isSetting, type Settings } from '../../settings/settings';
import { variedKey } from '../../settings/sweepKeys';
import { reads, type Question } from './question';
import type { SweepPoint } from './sweepPoint';

type Names = readonly (keyof Settings)[];

const OF_FRAMES: Names = ['frame', 'fec', 'depth', 'detector', 'fading'];

/** The settings that a question leaves no part to, and why. */
function ignoredBy({ measure, isIdeal }: Question): [names: Names, why: string] {
  if (measure === 'power')
    return [['nr', ...OF_FRAMES, ...SETTING_GROUPS.Channel], 'power is a matter of the design alone'];
  if (isIdeal) return [OF_FRAMES, 'an ideal code has no frames and no detector, and spans many fades'];
  return measure === 'information'
    ? [['detector', 'fading'], 'mutual information needs no detector, and spans many fades']
    : [[], ''];
}

/** Explains what a reader would miss: an effect of a setting that plays no part, or Shannon's limit. */
export function sweepNotes(question: Question, points: readonly SweepPoint[]): string[] {
  if (points.length === 0) return [];
  const varied = variedKey(question.vary);
  const [ignored, why] = ignoredBy(question);
  const set = new Set<string>([varied, ...points.flatMap(({ settings }) => changedSettings(settings))]);
  const idle = ignored.filter((name) => set.has(name));
  const isUnread = isSetting(varied)
    ? !ignored.includes(varied) &&
      question.vary !== 'antennas' &&
      points.every(({ settings }) => !affects(varied, settings))
    : HARDWARE_KEYS.some((name) => name === varied) && !reads(question, 'hardware');
  return [
    idle.length > 0 &&
      `${idle.length > 1 ? `The settings ${idle.join(' and ')} play` : `The setting ${idle[0]} plays`} no part: ${why}.`,
    isUnread &&
      new Set(points.map(({ rate }) => rate)).size === 1 &&
      `The setting ${varied} plays no part ${isSetting(varied) ? 'in these designs' : 'in this measure, but only in joules'}.`,
    points.some(({ shannon }) => shannon === null) &&
      'Shannon’s limit is given for i.i.d. Rayleigh fading only: on this channel an alphabet could beat it by steering.',
  ].filter((note) => note !== false);
}
