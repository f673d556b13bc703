import type { ReactNode } from 'react';
import { Panel } from '../shell/Panel';

const MESSAGE = 'No design meets these settings. It comes back as soon as one does.';

export function NoDesign({ title }: { title: string }): ReactNode {
  return (
    <Panel title={title} summary={MESSAGE}>
      <p className="empty" aria-hidden="true">
        {MESSAGE}
      </p>
    </Panel>
  );
}
