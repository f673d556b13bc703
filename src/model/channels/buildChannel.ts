import type { Channel, ChannelSpec } from './channel';
import { withEstimationError } from './estimationError';
import { withLineOfSight } from './lineOfSight';
import { rayleigh } from './rayleigh';
import { withReceiveCorrelation } from './receiveCorrelation';
import { withTransmitCorrelation } from './transmitCorrelation';

/** Each effect wraps those before it, so one that is switched off costs nothing. */
export function buildChannel(spec: ChannelSpec, rxAntennas: number): Channel {
  const effects = [
    [withTransmitCorrelation, spec.txCorrelation],
    [withReceiveCorrelation, spec.rxCorrelation],
    [withLineOfSight, spec.riceFactor],
    [withEstimationError, spec.estimationError],
  ] as const;
  return effects.reduce(
    (inner, [wrap, amount]) => (amount > 0 ? wrap(inner, amount) : inner),
    rayleigh(rxAntennas),
  );
}
