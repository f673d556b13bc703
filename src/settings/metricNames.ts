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
export function ebN0Label({ noise, energy }: Pick<Settings, 'noise' | 'energy'>): string {
  return `${energy === 'symbol' ? 'SNR per symbol' : '$E_b/N_0$'} (dB), noise variance ${noiseVariance(noise)}`;
}

/** With `energy=symbol`, every Eb/N0 is the SNR per symbol instead. This says a text about Eb/N0 in the terms of the axis. */
export function onAxis(text: string, { energy }: Pick<Settings, 'energy'>): string {
  return energy === 'symbol'
    ? text.replaceAll(/\$E_b\/N_0\$|Eb\/N0/g, 'SNR').replaceAll('energy per bit', 'SNR')
    : text;
}

export const ARQ_NOTE =
  'With ARQ, a detected frame is sent again until one is accepted, and $E_b$ is that of one sending.';

export const PILOTS_NOTE =
  'Each antenna that a design uses sends one pilot in $T$ periods, and the energy includes them.';
