import type { Channel, ChannelSpec, FadingAmounts } from './channel';
import { isEstimated } from './estimationError';
import { withLineOfSight } from './lineOfSight';
import { withReceiveCorrelation } from './receiveCorrelation';
import { withTransmitCorrelation } from './transmitCorrelation';

/** A way in which H departs from i.i.d. Rayleigh fading. It is off when its amount is 0. */
export interface FadingEffect {
  apply(inner: Channel, amount: number, spec: ChannelSpec): Channel;
  /** Whether H stays Gaussian, with exactly the `statistics` that `apply` returns. A test checks this claim. */
  isGaussian: boolean;
}

type EffectKey = keyof FadingAmounts;

/**
 * Every field of `FadingAmounts` must be here, and the rules below follow from this table alone. So a new effect gets
 * no shortcut by default. Effects are applied in this order, and those after `rxCorrelation` see H in its eigenbasis.
 */
export const FADING_EFFECTS: Record<EffectKey, FadingEffect> = {
  txCorrelation: { apply: withTransmitCorrelation, isGaussian: true },
  rxCorrelation: { apply: withReceiveCorrelation, isGaussian: true },
  riceFactor: { apply: withLineOfSight, isGaussian: true },
};

export function activeEffects(spec: ChannelSpec): (FadingEffect & { amount: number })[] {
  return (Object.keys(FADING_EFFECTS) as EffectKey[])
    .filter((key) => spec[key] !== 0)
    .map((key) => ({ ...FADING_EFFECTS[key], amount: spec[key] }));
}

/** Whether H is Gaussian. Rare-event sampling needs that, and so does mutual information under estimation error. */
export function isGaussian(spec: ChannelSpec): boolean {
  return activeEffects(spec).every((effect) => effect.isGaussian);
}

/** Whether H is i.i.d. Rayleigh, known or not. The exact pairwise error probability and the union bound need that. */
export function isRayleigh(spec: ChannelSpec): boolean {
  return activeEffects(spec).length === 0;
}

/** The same receiver on i.i.d. Rayleigh fading. */
export function withoutEffects(spec: ChannelSpec): ChannelSpec {
  return { ...spec, ...Object.fromEntries(Object.keys(FADING_EFFECTS).map((key) => [key, 0])) };
}

/** Whether H is i.i.d. Rayleigh and known, as in the paper. Its formulas need that. */
export function isPaperChannel(spec: ChannelSpec): boolean {
  return isRayleigh(spec) && !isEstimated(spec);
}

/** Whether the `EquivalentChannel` is i.i.d. Rayleigh and known, as it is with pilots too. The fastest paths need that. */
export function actsAsKnownRayleigh(spec: ChannelSpec): boolean {
  return isRayleigh(spec) && spec.fixedError === 0;
}
