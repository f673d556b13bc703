import type { ReactNode } from 'react';
import type { Design } from '../../../model/schemes/design';
import type { SignalKeys } from '../../../settings/display';
import type { Settings } from '../../../settings/settings';
import { changeDisplay, changeSettings, highlight, useStore } from '../../../state/store';
import { NoDesign } from '../NoDesign';
import { SignalPanel } from './SignalPanel';

interface Props {
  settings: Settings;
  design: Design | null;
  keys: SignalKeys;
}

/** The panel, tied to the store. */
export function ExploreSignal({ design, ...props }: Props): ReactNode {
  const highlighted = useStore((state) => state.highlighted);
  if (!design) return <NoDesign title="What the receiver sees" />;
  return (
    <SignalPanel
      {...props}
      design={design}
      onKeys={changeDisplay}
      onSettings={changeSettings}
      highlighted={highlighted}
      onHighlight={highlight}
    />
  );
}
