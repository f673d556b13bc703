import type { ReactNode } from 'react';
import type { Design } from '../../../model/schemes/design';
import type { SignalKeys } from '../../../settings/display';
import type { Settings } from '../../../settings/settings';
import { changeDisplay, changeSettings, highlight, undoable, useStore } from '../../../state/store';
import { NoDesign } from '../NoDesign';
import { SignalPanel } from './SignalPanel';

interface Props {
  settings: Settings;
  design: Design | null;
  keys: SignalKeys;
}

/** A new channel takes the dragged gains with it. */
function changeKeys(change: Partial<SignalKeys>): void {
  undoable(
    () => changeDisplay(change),
    'signal-channel' in change ? ['signal-channel'] : Object.keys(change),
  );
}

/** The panel, tied to the store. */
export function ExploreSignal({ design, ...props }: Props): ReactNode {
  const highlighted = useStore((state) => state.highlighted);
  if (!design) return <NoDesign title="What the receiver sees" />;
  return (
    <SignalPanel
      {...props}
      design={design}
      onKeys={changeKeys}
      onSettings={changeSettings}
      highlighted={highlighted}
      onHighlight={highlight}
    />
  );
}
