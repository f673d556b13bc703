import { pinLook, type Look } from '../../charts/looks';
import { describePin, type Pin } from '../../settings/pins';

/** How a pin is named and drawn, on every plot alike. */
export function pinLabel(pin: Pin & { colour: number }): { name: string; isUserText: boolean; look: Look } {
  return {
    name: pin.name ?? describePin(pin),
    isUserText: pin.name !== undefined,
    look: pinLook(pin.settings.scheme, pin.colour),
  };
}
