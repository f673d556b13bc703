import { LRUCache } from 'lru-cache';
import { PrefixCode } from '../../model/alphabets/prefixCode';
import { memoAwaited } from '../../model/memoise';
import { withForcedErrors, transmit, type Transmission } from '../../model/replay/transmission';
import { buildDesign } from '../../model/schemes/schemes';
import type { CurveSpec } from '../../settings/curve';
import type { Pool, Job } from '../pool';
import type { SentSymbol } from './replay';

/** Few enough that a job is short even where each search walks 65,536 symbols. */
const SYMBOLS_PER_JOB = 32;

/** Forcing an error changes no other decision, so the decisions for recent messages are cached. */
const recent = new LRUCache<string, number[]>({ max: 8 });

/** Has the workers decide every symbol. The function returned gives the transmission with any errors forced. */
export async function sendMessage(
  pool: Pool,
  curve: CurveSpec,
  ebN0Db: number,
  message: Uint8Array,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<(forced: ReadonlyMap<number, number>) => Transmission> {
  const code = new PrefixCode(buildDesign(curve.scheme).lengths);
  const key = [curve.systemKey, curve.seed, ebN0Db, message.join('')].join(' ');
  const decisions = await memoAwaited(recent, key, async () => {
    const found: number[] = [];
    const { frames } = transmit(code, curve.conditions, message, (symbol) => symbol);
    const symbols = frames.flatMap(({ sent, position }, frame) =>
      sent.map((symbol, i): SentSymbol => [symbol, position + i, frame]),
    );
    let [started, decided] = [0, 0];
    const nextJob = (): Job | null => {
      const batch = symbols.slice(started, (started += SYMBOLS_PER_JOB));
      if (batch.length === 0) return null;
      return async (ask) => {
        const results = await ask((worker) => worker.decideSymbols(curve, ebN0Db, batch));
        batch.forEach(([, position], i) => (found[position] = results[i]));
        decided += batch.length;
      };
    };
    await pool.drain(nextJob, signal, () => onProgress?.(decided / symbols.length));
    return found;
  });
  return (forced) =>
    transmit(
      code,
      curve.conditions,
      message,
      withForcedErrors(forced, (_, position) => decisions[position]),
    );
}
