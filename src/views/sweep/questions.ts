import type { Display } from '../../settings/display';

/** Presets. Each is asked of the design on the sliders, over the usual values. */
export const QUESTIONS: readonly (Pick<Display, 'vary' | 'measure'> & { text: string })[] = [
  { text: 'What do more receivers buy?', vary: 'nr', measure: 'needed' },
  { text: 'When does a line of sight undo SSK?', vary: 'rice', measure: 'needed' },
  { text: 'How good must the estimate be?', vary: 'csi', measure: 'needed' },
  { text: 'How near to Shannon’s limit?', vary: 'throughput', measure: 'needed' },
];

export function presetFor({ vary, measure }: Pick<Display, 'vary' | 'measure'>): string | null {
  return QUESTIONS.find((each) => each.vary === vary && each.measure === measure)?.text ?? null;
}
