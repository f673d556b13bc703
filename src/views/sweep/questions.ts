import type { Display } from '../../settings/display';
import type { Settings } from '../../settings/settings';
import type { Variable } from '../../settings/sweepKeys';
import { changeDisplay, changeSettings, undoable, useStore } from '../../state/store';

type Preset = Pick<Display, 'vary' | 'measure'> &
  Partial<Pick<Display, 'against' | 'rivals'>> & { text: string };

/** Each is asked of the design on the sliders, over the usual values. */
export const QUESTIONS: readonly Preset[] = [
  { text: 'When does index modulation pay?', vary: 'loss', measure: 'joules', against: 'qam', rivals: 'all' },
  { text: 'What do pilots cost?', vary: 'coherence', measure: 'needed' },
  { text: 'What do more receivers buy?', vary: 'nr', measure: 'needed' },
  { text: 'When does a line of sight undo SSK?', vary: 'rice', measure: 'needed' },
  { text: 'How good must the estimate be?', vary: 'csi', measure: 'needed' },
  { text: 'How near to Shannon’s limit?', vary: 'throughput', measure: 'needed' },
];

/** A question of gaps is the same question over any setting. */
export function presetFor(keys: Pick<Display, 'vary' | 'measure' | 'against' | 'rivals'>): string | null {
  const isAsked = ({ vary, measure, against, rivals }: Preset): boolean =>
    against
      ? keys.against === against && keys.rivals === rivals
      : !keys.against && keys.vary === vary && keys.measure === measure;
  return QUESTIONS.find(isAsked)?.text ?? null;
}

/** Pilots and a fixed error exclude each other, so a sweep over one sets the other aside. */
const MAKES_WAY: Partial<Record<Variable, Partial<Settings>>> = {
  coherence: { csi: 0 },
  csi: { coherence: null },
};

export function makeWayFor(vary: Variable): void {
  const change = MAKES_WAY[vary];
  if (change) changeSettings(change);
}

export function askQuestion({ vary, measure, against = null, rivals }: Preset): void {
  const before = useStore.getState().display.rivals;
  undoable(() => {
    makeWayFor(vary);
    changeDisplay({
      vary,
      measure,
      values: null,
      against,
      rivals: rivals ?? (before === 'all' ? 'best' : before),
    });
  }, ['vary', 'measure', 'against', ...(before === 'paper' ? [] : ['rivals'])]);
}
