import { withAlamouti } from './alamouti';
import type { Channel, ChannelSpec } from './channel';
import { activeEffects } from './fadingEffects';
import { rayleigh } from './rayleigh';

/** H with `rows` rows. Each effect wraps those before it, so one that is switched off costs nothing. */
export function buildChannel(spec: ChannelSpec, rows: number): Channel {
  const effects = activeEffects(spec);
  if (spec.isAlamouti && effects.length > 0)
    return withAlamouti(buildChannel({ ...spec, isAlamouti: false }, rows / 2));
  return effects.reduce((inner, effect) => effect.apply(inner, effect.amount, spec), rayleigh(rows));
}
