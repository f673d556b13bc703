import type { ReactNode } from 'react';
import type { RunControl } from '../../state/useRun';
import { IconButton } from './IconButton';

/** Progress with a way to stop; once stopped, a way to go on. It keeps its room, so nothing jumps. */
export function RunStatus({ run, progress }: { run: RunControl; progress: number }): ReactNode {
  return (
    <span className="run-status" data-status={run.status}>
      <progress aria-label="Progress" value={progress} />
      {run.status === 'running' || run.status === 'done' ? (
        <IconButton icon="stop" label="Stop" onClick={run.stop} />
      ) : (
        <IconButton icon="play" label="Resume" onClick={run.resume} />
      )}
    </span>
  );
}
