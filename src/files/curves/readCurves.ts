import type { Metric } from '../../model/statistics/estimate';
import { UnreadableFile, type CurveFile } from './curveFile';
import { decodeText } from './decodeText';
import { checkRowCount, checkSize } from './limits';
import { countOf } from '../../model/countOf';
import { refusal } from './messages';
import { readOwnCsv } from './readOwnCsv';
import { readPgfplots } from './readPgfplots';
import { readTable } from './readTable';

export { checkSize, MOST_BYTES } from './limits';

const MOST_NOTES = 30;

/**
 * The error-rate curves in a file. `metric` picks the column of this program's own CSV and means
 * nothing for other files. Throws `UnreadableFile` rather than guess.
 */
export function readCurves(bytes: Uint8Array, metric: Metric = 'ser'): CurveFile {
  checkSize(bytes.length);
  const { text, notes: encodingNotes } = decodeText(bytes);
  if (text.trim() === '')
    throw new UnreadableFile('The file is empty. Give x in dB and an error rate on each line.');
  if (/^\s*(\{\s*"|\[\s*[[{]|<(\?xml|!doctype|html|svg)\b)/i.test(text)) {
    throw refusal(1, 'this is JSON or markup, not a table. Save the curves as CSV.');
  }
  checkRowCount(text);

  const file = readOwnCsv(text, metric) ?? readPgfplots(text) ?? readTable(text);
  const notes = [...encodingNotes, ...file.notes];
  const hidden = notes.splice(MOST_NOTES).length;
  return { ...file, notes: hidden > 0 ? [...notes, `And ${countOf(hidden, 'more note')}.`] : notes };
}
