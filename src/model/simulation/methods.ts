import type { ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { isGaussian, isRayleigh } from '../channels/fadingEffects';
import { binomial } from '../codes/binomial';
import type { Conditions } from '../conditions';
import { countOf } from '../countOf';
import { isListable, MOST_LISTED_SYMBOLS, type Design } from '../schemes/design';
import type { Method } from '../statistics/estimate';
import type { AlphabetForm } from './system';

/** Whether the competitors that a rule proposes follow this channel closely enough to keep the variance of the weights low. */
function ruleProposalFitsChannel({ rule }: Design, channel: ChannelSpec): boolean {
  const { txCorrelation, riceFactor, phaseStep } = channel;
  return rule !== null && txCorrelation === 0 && (riceFactor === 0 || ('coset' in rule && phaseStep === 0));
}

/** Where most frames fail, several errors share a frame and the weights of forced errors vary too much. */
export const GREATEST_RARE_FER = 0.4;

/** How many rare blocks share one set of pools. Their decoding then takes about as long as filling the pools. */
export function blocksPerChunk({ frameBits, codedFrames }: Conditions): number {
  return Math.max(64, Math.min(512, Math.round(4e6 / (frameBits * (codedFrames ?? 1)))));
}

/** Why rare-event sampling does not hold here, or null where it does. Coded blocks can do with counted frames. */
export function whyNotRare(design: Design, conditions: Conditions): string | null {
  return conditions.codedFrames === null ? whyNotForced(design, conditions) : null;
}

/** Why symbol errors cannot be forced here, or null where they can. */
export function whyNotForced(design: Design, { channel }: Conditions): string | null {
  if (!isGaussian(channel)) return 'on a channel whose gains are not Gaussian';
  if (isEstimated(channel) && !isRayleigh(channel))
    return 'with csi or pilots on a channel that has a line of sight or correlation';
  if (
    isListable(design) ||
    (ruleProposalFitsChannel(design, channel) && (design.isOnOff || channel.fixedError === 0))
  )
    return null;
  return `on this channel for more than ${countOf(MOST_LISTED_SYMBOLS, 'symbol')}`;
}

/** The faster form of alphabet for one point; `npm run bench -- forms` times both. `ser` is a rough guess. */
export function fastestForm(
  design: Design,
  conditions: Conditions,
  method: Method,
  ser: number,
): AlphabetForm {
  if (!isListable(design)) return 'implicit';
  if (design.rule === null || design.size <= 256) return 'listed';
  if (method === 'rare' && !ruleProposalFitsChannel(design, conditions.channel)) return 'listed';
  const { txAntennas, rfChains, size } = design;
  if ('qamOrder' in design.rule) return 'implicit';
  if (2 * conditions.rxAntennas >= txAntennas && ser <= 3)
    return method === 'count' && (txAntennas <= 32 || size <= 8192) ? 'listed' : 'implicit';
  if (method === 'count' && (ser > 3 || size <= 2048)) return 'listed';
  // Where it cannot prune, the implicit search visits every word up to the heaviest weight, whether or not it is a symbol.
  let words = 0n;
  for (let weight = 1; weight <= rfChains; weight++) words += binomial(txAntennas, weight);
  return words > 16n * size ? 'listed' : 'implicit';
}
