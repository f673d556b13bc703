import type { ChannelSpec, Fading } from './channel';
import { withLineOfSight } from './lineOfSight';
import { withReceiveCorrelation } from './receiveCorrelation';
import { withTransmitCorrelation } from './transmitCorrelation';

/** A way in which H departs from i.i.d. Rayleigh fading. It is off when its amount is 0. */
export interface FadingEffect {
  apply(inner: Fading, amount: number): Fading;
  /** Whether H stays Gaussian, with exactly the `statistics` that `apply` returns. A test checks this claim. */
  isGaussian: boolean;
}

type EffectKey = Exclude<keyof ChannelSpec, 'estimationError'>;

/**
 * Every field of `ChannelSpec` must be here, and the rules below follow from this table alone. So a new effect gets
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

/** Whether H is i.i.d. Rayleigh and known, as in the paper. Its formulas and the directly drawn QR factor need that. */
export function isPaperChannel(spec: ChannelSpec): boolean {
  return isRayleigh(spec) && spec.estimationError === 0;
}
