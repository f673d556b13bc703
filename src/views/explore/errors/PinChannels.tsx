import type { ReactNode } from 'react';
import { isOnOtherChannel, movedToChannelOf } from '../../../settings/describePin';
import type { Pin } from '../../../settings/pins';
import type { Settings } from '../../../settings/settings';
import type { Variable } from '../../../settings/sweepKeys';
import { setPins, undoable, useStore } from '../../../state/store';

/** Says which pins are on another channel than the view, and offers to move them. */
export function PinChannels({ settings, varied }: { settings: Settings; varied?: Variable }): ReactNode {
  const pins = useStore((state) => state.pins);
  const isAway = (pin: Pin): boolean => !pin.hidden && isOnOtherChannel(pin, settings, varied);
  const away = pins.filter(isAway).length;
  if (away === 0) return null;
  return (
    <p className="help">
      {away === 1 ? 'A pin is' : `${away} pins are`} on another channel.{' '}
      <button
        type="button"
        className="link"
        onClick={() => undoable(() => setPins(movedToChannelOf(pins, pins.filter(isAway), settings)))}
      >
        Move to this channel
      </button>
    </p>
  );
}
