import { designOf } from '../settings/feasibility';
import type { Settings } from '../settings/settings';
import { errorGoal } from './goal';
import { WorkContext } from './workContext';
import { findNeeded } from './needed';
import type { ResultCache } from './resultCache';

/** What a design needs to reach a symbol error rate, in dB. */
export interface Cost {
  dmin: number;
  power: number;
  /** Es/N0: the energy of one antenna that is on. */
  perAntennaDb: number;
  /** Eb/N0 */
  perBitDb: number;
}

export async function distanceCost(
  resultCache: ResultCache,
  settings: Settings,
  level: number,
  signal: AbortSignal,
): Promise<Cost> {
  const { rate, power } = designOf(settings);
  const { reading } = await findNeeded(
    new WorkContext(resultCache, signal),
    settings,
    errorGoal('ser', level),
  );
  if (!reading) throw new Error('the error rate does not reach its level.');
  const perBitDb = reading.value;
  return { dmin: settings.dmin, power, perBitDb, perAntennaDb: perBitDb + 10 * Math.log10(rate / power) };
}
