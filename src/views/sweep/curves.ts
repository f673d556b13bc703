import { pinLook, schemeLooks, type Look } from '../../charts/looks';
import { sweptEntries, type SweptCurve, type SweptEntry } from '../../runs/sweep/sweptCurves';
import type { Scene } from '../../settings/permalink';
import { withColours } from '../../settings/pins';
import { resolve } from '../../settings/settings';
import { changeDisplay, setPins } from '../../state/store';

export interface Entry extends SweptEntry {
  look: Look;
  onToggle?: () => void;
}

/** Its points are in ascending x. */
export type Curve = Entry & SweptCurve;

/** The curves of the legend, each with its look and its switch. */
export function entriesOf({ settings: stored, display, pins }: Omit<Scene, 'overlays'>): Entry[] {
  // A link holds the M and d_min that its N_T allows, and must give the same sweep.
  const { rf, dmin } = resolve({ ...stored, symbols: null });
  const settings = { ...stored, dmin, rf: stored.rf === null ? null : rf };
  const { hide } = display;
  return sweptEntries({ settings, display, pins }).map((entry) => {
    const { pin, isOff, design } = entry;
    const scheme = design.compared ?? design.settings.scheme;
    return {
      ...entry,
      look: pin === null ? schemeLooks[scheme] : pinLook(scheme, withColours(pins)[pin].colour),
      onToggle: () =>
        pin === null
          ? changeDisplay({ hide: isOff ? hide.filter((id) => id !== scheme) : [...hide, scheme] })
          : setPins(pins.with(pin, { ...pins[pin], hidden: !isOff })),
    };
  });
}
