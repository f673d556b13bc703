import { decodeText } from '../decodeText';

export const FORMAT = 'ssk-explorer lecture';

/** A file written by hand may name its format last, so this is more than the largest lecture. */
const SEARCHED_BYTES = 2_000_000;

/** Goes by what a file holds, since it may have been renamed. Its name still marks one that is damaged. */
export async function isLectureFile(file: File): Promise<boolean> {
  if (/\.lecture\b.*\.json$/i.test(file.name)) return true;
  const { text } = decodeText(new Uint8Array(await file.slice(0, SEARCHED_BYTES).arrayBuffer()));
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
}
