import type { Channel, ChannelSpec } from './channel';
import { withEstimationError } from './estimationError';
import { activeEffects } from './fadingEffects';
import { rayleigh } from './rayleigh';

/** Each effect wraps those before it, so one that is switched off costs nothing. */
export function buildChannel(spec: ChannelSpec, rxAntennas: number): Channel {
  const fading = activeEffects(spec).reduce(
    (inner, effect) => effect.apply(inner, effect.amount),
    rayleigh(rxAntennas),
  );
  return spec.estimationError > 0 ? withEstimationError(fading, spec.estimationError) : fading;
}
