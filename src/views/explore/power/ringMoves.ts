import type { Design } from '../../../model/schemes/design';
import type { RatePower } from '../../../model/shaping/frontier';
import type { Pin } from '../../../settings/pins';
import type { Fix } from '../../../settings/refusal';
import type { Settings } from '../../../settings/settings';
import { RATE_STEP } from '../../controls/DesignSliders';

export interface PowerPanelProps {
  settings: Settings;
  /** The settings whose target the ring marks, where that is out of reach and `settings` fall short of it. */
  asked?: Settings;
  design: Design | null;
  pins?: readonly Pin[];
  onChange: (change: Fix) => void;
}

const snap = (value: number): number =>
  Math.max(1, Number((Math.round(value / RATE_STEP) * RATE_STEP).toFixed(2)));

/** The ring sets the rate, or the power limit where one stands in its place. */
export function ringMoves(
  { power }: Settings,
  rate: number,
  onChange: (change: Fix) => void,
): { onMove: (to: RatePower) => void; onStep: (direction: number) => void } {
  const onMove = (to: RatePower): void =>
    onChange(power === null ? { rate: snap(to.rate) } : { power: snap(to.power) });
  return {
    onMove,
    onStep: (direction) =>
      onMove({ rate: rate + direction * RATE_STEP, power: (power ?? 0) + direction * RATE_STEP }),
  };
}
