import { UnreadableFile, type CurveFile } from '../files/curves/curveFile';
import { readCurves as read } from '../files/curves/readCurves';
import { Refusal } from '../settings/refusal';

/** What `curves --json` prints. Rejects with a `Refusal`. */
export async function readCurves(bytes: Uint8Array): Promise<Pick<CurveFile, 'curves' | 'notes'>> {
  try {
    const { curves, notes } = read(bytes);
    return { curves, notes };
  } catch (error) {
    throw error instanceof UnreadableFile ? new Refusal(error.message) : error;
  }
}
