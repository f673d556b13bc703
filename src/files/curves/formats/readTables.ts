import { attempt, Refusal } from '../../../settings/refusal';
import { decodeText } from '../../decodeText';
import { tidyText } from '../../printouts/tidyText';
import { checkSize } from '../limits';
import { refusal } from '../messages';
import type { Contents } from '../table';
import { readJson } from './json';
import { readMatFile } from './matFile';
import { readOctave } from './octave';
import { readOwnCsv } from './ownCsv';
import { readPgfplots } from './pgfplots';
import { readPlainText } from './plainText';
import { readWorkbook } from './workbook';

const PICTURE = 'This is a picture or a PDF. Read the points off it with a digitizer, and save them as CSV.';
const MAT_4 = 'This MAT file is of version 4, which is not read. Save its curves with save -v7.';
const UNREAD_FORMATS: [signature: string, message: string][] = [
  ['\xd0\xcf\x11\xe0', 'This is an old or encrypted Excel workbook. Save the sheet as xlsx or CSV.'],
  ['MATLAB 7.3 MAT', 'This MAT file is in the HDF5 format of version 7.3. Save its curves with save -v7.'],
  // It has no signature, but starts with a type code, the sizes, a flag and the length of a name.
  ['([\0-3]\0{3}.{8}[\0\x01]\0{3}[^\0]\0{3}|\0\0[\x03\x04].{9}\0{3}[\0\x01]\0{3}[^\0])[A-Za-z]', MAT_4],
  ['\x93NUMPY', 'This is a binary NumPy file. Save the curves with numpy.savetxt.'],
  ['%PDF-|\x89PNG|\xff\xd8\xff', PICTURE],
];

/** The first stage of reading: the plain tables of a file in any format. */
export async function readTables(bytes: Uint8Array): Promise<Contents> {
  checkSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 24));
  if (start.startsWith('PK\x03\x04')) return readWorkbook(bytes);
  if (start.startsWith('MATLAB 5.0 MAT')) return readMatFile(bytes);
  const unread = UNREAD_FORMATS.find(([signature]) => new RegExp(`^(${signature})`, 's').test(start));
  if (unread) throw new Refusal(unread[1]);

  const { text, notes } = decodeText(bytes);
  const tidy = tidyText(text);
  const contents = attempt(() => readText(tidy));
  if (contents instanceof Refusal) throw new Refusal([contents.message, ...notes].join(' '));
  return { ...contents, notes: [...notes, ...contents.notes] };
}

function readText(text: string): Contents {
  if (text.trim() === '') throw refusal(0, 'the file is empty. Give x in dB and an error rate on each line.');
  if (/^\s*<(\?xml|!doctype|html|svg)\b/i.test(text))
    throw refusal(1, 'this is markup, not a table. Save the curves as CSV.');
  return readJson(text) ?? readOwnCsv(text) ?? readPgfplots(text) ?? readOctave(text) ?? readPlainText(text);
}
