import { errorsToForce } from '../../model/replay/forcedErrors';
import type { Verdict } from '../../model/replay/transmission';
import type { Display } from '../../settings/display';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { Pool } from '../pool';
import { writeForced, type FrameRequest } from './frameRun';
import { sendMessage } from './sendMessage';

export type Example = Pick<Display, 'run-ebn0' | 'force' | 'at'>;

const STEP_DB = 3;
const MOST_FRAMES_TRIED = 20;

/** Raises Eb/N0 until the first frame comes through, then forces the errors that give some frame the verdict. */
export async function findExample(
  pool: Pool,
  { curve, design, message, ebN0Db: start }: FrameRequest,
  verdict: Verdict,
  signal: AbortSignal,
): Promise<Example | null> {
  for (let ebN0Db = start; ebN0Db <= EBN0_LIMITS.max; ebN0Db += STEP_DB) {
    const { frames } = (await sendMessage(pool, curve, ebN0Db, message, signal))(new Map());
    const clean = frames.filter(({ sent, decided }) => sent.every((symbol, i) => symbol === decided[i]));
    if (clean[0] !== frames[0]) continue;
    if (verdict === 'right') return { 'run-ebn0': ebN0Db, force: [], at: null };
    for (const frame of clean.slice(0, MOST_FRAMES_TRIED)) {
      const forced = errorsToForce(design, curve.conditions.frameBits, frame, verdict);
      if (forced) return { 'run-ebn0': ebN0Db, force: writeForced(forced), at: null };
    }
    return null;
  }
  return null;
}
