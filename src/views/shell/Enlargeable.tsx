import type { ReactNode } from 'react';
import type { PanelName } from '../../settings/panelKeys';
import { useStore } from '../../state/store';
import { Guarded } from './Guarded';
import { OwnTask } from './OwnTask';
import { PanelSlot } from './Panel';

/** The one of a view's panels that is enlarged, if any is. */
export function useEnlarged<Name extends PanelName>(names: readonly Name[]): Name | null {
  return useStore(({ display }) => names.find((name) => name === display.panel) ?? null);
}

interface Props {
  name: PanelName;
  enlarged: PanelName | null;
  /** Among other panels, it is redrawn in a task of its own. */
  canWait?: boolean;
  /** What it shows only while it is alone. */
  viewControls?: ReactNode;
  children: ReactNode;
}

/** One of several panels. It gets a button that enlarges it, and gives way while another is enlarged. */
export function Enlargeable({ name, enlarged, canWait = false, viewControls, children }: Props): ReactNode {
  if (enlarged !== null && enlarged !== name) return null;
  return (
    <Guarded>
      <OwnTask isUrgent={!canWait || enlarged !== null}>
        <PanelSlot
          value={{
            name,
            canResize: true,
            isSmall: enlarged === null,
            viewControls: enlarged && viewControls,
          }}
        >
          {children}
        </PanelSlot>
      </OwnTask>
    </Guarded>
  );
}
