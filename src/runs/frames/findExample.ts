import { errorsToForce } from '../../model/replay/forcedErrors';
import type { ReplayedFrame, Verdict } from '../../model/replay/transmission';
import type { Display } from '../../settings/display';
import { EBN0_LIMITS } from '../../settings/ebN0';
import type { Pool } from '../pool';
import { writeForced, type FrameRequest } from './frameRun';
import { sendMessage } from './sendMessage';

export type Example = Pick<Display, 'run-ebn0' | 'force' | 'at'>;

const STEP_DB = 3;
/** If this much more Eb/N0 than one clean frame takes does not clear the others, they are on an error floor. */
const MOST_EXTRA_DB = 15;
const MOST_FRAMES_TRIED = 20;

/** The frames of a message that have no symbol error at one Eb/N0. */
interface CleanFrames {
  ebN0Db: number;
  frames: ReplayedFrame[];
  areAll: boolean;
}

/** Raises Eb/N0 until every frame is clean. Under an error floor, it takes the least Eb/N0 at which any is. */
async function findCleanFrames(
  pool: Pool,
  { curve, message, ebN0Db: start }: FrameRequest,
  signal: AbortSignal,
): Promise<CleanFrames | null> {
  let first: CleanFrames | null = null;
  for (let ebN0Db = start, last: number = EBN0_LIMITS.max; ebN0Db <= last; ebN0Db += STEP_DB) {
    const all = (await sendMessage(pool, curve, ebN0Db, message, signal))(new Map()).frames;
    const frames = all.filter(({ sent, decided }) => sent.every((symbol, i) => symbol === decided[i]));
    if (frames.length === all.length) return { ebN0Db, frames, areAll: true };
    if (frames.length === 0 || first) continue;
    first = { ebN0Db, frames, areAll: false };
    last = Math.min(last, ebN0Db + MOST_EXTRA_DB);
  }
  return first;
}

/** The keys that put a frame with `verdict` in focus. A wrong one is a clean one with errors forced on it. */
export async function findExample(
  pool: Pool,
  request: FrameRequest,
  verdict: Verdict,
  signal: AbortSignal,
): Promise<Example | null> {
  const clean = await findCleanFrames(pool, request, signal);
  if (!clean) return null;
  if (verdict === 'right') {
    // At the end of a run the focus goes to the first mistake, so where there is one the run stops at this frame.
    const [{ position, sent }] = clean.frames;
    return { 'run-ebn0': clean.ebN0Db, force: [], at: clean.areAll ? null : position + sent.length - 1 };
  }
  for (const frame of clean.frames.slice(0, MOST_FRAMES_TRIED)) {
    const forced = errorsToForce(request.design, request.curve.conditions.frameBits, frame, verdict);
    if (forced) return { 'run-ebn0': clean.ebN0Db, force: writeForced(forced), at: null };
  }
  return null;
}
