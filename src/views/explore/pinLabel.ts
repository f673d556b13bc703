import { pinLook, type Look } from '../../charts/looks';
import { nameOfPin } from '../../settings/describePin';
import type { Pin } from '../../settings/pins';
import type { Settings } from '../../settings/settings';
import type { Variable } from '../../settings/sweepKeys';

/** How a pin is named and drawn beside the design of a view, on every plot alike. */
export function pinLabel(
  pin: Pin & { colour: number },
  view: Settings,
  varied?: Variable,
): { name: string; isUserText: boolean; look: Look } {
  return { ...nameOfPin(pin, view, varied), look: pinLook(pin.settings.scheme, pin.colour) };
}
