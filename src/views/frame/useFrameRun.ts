import { useMemo, useState } from 'react';
import {
  frameRequestOf,
  runFrames,
  type FrameKeys,
  type FrameRequest,
  type FrameRun,
} from '../../runs/frames/frameRun';
import { attempt, Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { resultCache } from '../../state/browserCache';
import { useRun, type Run } from '../../state/useRun';

/** What each panel of the Frame view draws from. */
export interface RunInFocus {
  run: FrameRun;
  /** The place of the symbol in the diagram. */
  focus: number;
}

interface Running {
  request: FrameRequest | Refusal;
  run: Run<number>;
  /** While a run is under way this is the one before, so that the figures do not blink. */
  frames: FrameRun | null;
}

/** The run's result is its progress, from 0 to 1. */
export function useFrameRun(settings: Settings, keys: FrameKeys): Running {
  const request = useMemo(() => attempt(() => frameRequestOf(settings, keys)), [settings, keys]);
  const [frames, setFrames] = useState<FrameRun | null>(null);
  const run = useRun<number>(JSON.stringify([settings, keys]), async (signal, report) => {
    if (request instanceof Refusal) return setFrames(null);
    const finished = await runFrames(resultCache.pool, request, signal, (share) => report(() => share));
    if (!signal.aborted) setFrames(finished);
  });
  const isAbandoned = run.status === 'stopped' || run.status === 'failed';
  if (isAbandoned && frames) setFrames(null);
  return { request, run, frames: request instanceof Refusal ? null : frames };
}

/** The places of the forced errors that make no symbol wrong. */
export function idleForces({ transmission, forced }: FrameRun): number[] {
  return [...forced].flatMap(([place, symbol]) => {
    const frame = transmission.frames.find(
      ({ position, sent }) => place >= position && place < position + sent.length,
    );
    return frame && frame.sent[place - frame.position] !== symbol ? [] : [place];
  });
}
