import type { Metric } from '../model/statistics/estimate';
import { scientific } from './format';
import type { Settings } from './settings';

export const METRIC_NAMES: Record<Metric, string> = {
  ser: 'Symbol error rate',
  fer: 'Frame error rate',
  ferArq: 'Frame error rate with ARQ',
  ber: 'Bit error rate',
};

export const METRIC_INITIALS: Record<Metric, string> = {
  ser: 'SER',
  fer: 'FER',
  ferArq: 'FER with ARQ',
  ber: 'BER',
};

/** "SER 10⁻³". */
export function levelText({ metric, level }: { metric: Metric; level: number }): string {
  return `${METRIC_INITIALS[metric]} ${scientific(level)}`;
}

export const noiseVariance = (noise: Settings['noise']): string => (noise === 'paper' ? '$N_0/2$' : '$N_0$');

/** Every Eb/N0 axis says which noise convention it is in. */
export function ebN0Label(noise: Settings['noise']): string {
  return `$E_b/N_0$ (dB), noise variance ${noiseVariance(noise)}`;
}

export const ARQ_NOTE =
  'With ARQ, a detected frame is sent again until one is accepted, and $E_b$ is that of one sending.';
