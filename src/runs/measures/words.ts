import { bitsText, brief } from '../../settings/format';
import { levelText, noiseVariance } from '../../settings/metricNames';
import type { Settings } from '../../settings/settings';
import type { Decoding } from '../goal';
import type { Context } from './measure';

export const decodingText = (decoding: Decoding): string =>
  decoding === 'bit' ? 'decoded bit by bit' : 'with symbols decoded whole';

/** "SER 10⁻³", or "an ideal code that carries 3 bits". */
export function goalText(context: Context): string {
  const { isIdeal, vary, throughput } = context;
  if (!isIdeal) return levelText(context);
  return `an ideal code${vary === 'throughput' || throughput === null ? '' : ` that carries ${bitsText(throughput, 4)}`}`;
}

export function varianceText(noise: Settings['noise']): string {
  return `with noise variance ${noiseVariance(noise)}`;
}

export function atEbN0Text(context: Context, noise: Settings['noise']): string | false {
  return (
    context.vary !== 'ebn0' && `At $E_b/N_0$ = ${brief(context['sweep-ebn0'])} dB, ${varianceText(noise)}.`
  );
}

export function idealCodeText({ isIdeal, decoding }: Context): string | false {
  return (
    isIdeal &&
    `An ideal code reaches the mutual information, ${decodingText(decoding)}; $E_b$ is per information bit.`
  );
}
