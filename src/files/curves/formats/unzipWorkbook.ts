import { buf as crc32 } from 'crc-32';
import { DecodeUTF8, strFromU8, Unzip, UnzipInflate } from 'fflate';
import { Refusal } from '../../../settings/refusal';
import { checkSize, MOST_BYTES } from '../limits';
import { piecesOf, viewOf } from './byteStream';

const NEEDED = /^xl\/(?!chart|drawing|theme|pivot|calcChain|externalLink).*\.(xml|rels)$/;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a size that Zip64 gives elsewhere. */
const UNKNOWN_SIZE = 0xffffffff;

/** The XML of the parts that hold cells, or null for a part that there is no room for. The smallest come first. */
export function unzipWorkbook(bytes: Uint8Array): Map<string, string | null> {
  const directory = directoryOf(bytes).sort((a, b) => a.size - b.size);
  let [declared, unpacked] = [0, 0];
  const parts = new Map<string, string | null>();
  for (const { name, size } of directory) parts.set(name, (declared += size) > MOST_BYTES ? null : '');
  const checksums = new Map<string, number>();
  const unzip = new Unzip((file) => {
    if (parts.get(file.name) !== '') return;
    const decoder = new DecodeUTF8((text) => parts.set(file.name, parts.get(file.name) + text));
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      // A declared size may be false.
      checkSize((unpacked += piece.length), 'unpacks to more than');
      checksums.set(file.name, crc32(piece, checksums.get(file.name)));
      decoder.push(piece, isLast);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (const [piece, isLast] of piecesOf(bytes)) unzip.push(piece, isLast);
  if (directory.some(({ name, checksum }) => parts.get(name) !== null && checksums.get(name) !== checksum))
    throw new Refusal('The workbook is damaged: its checksum does not hold. Save it again.');
  return parts;
}

/** fflate neither tests the checksums nor gives them, so they come from the directory that ends the archive. */
function directoryOf(bytes: Uint8Array): { name: string; size: number; checksum: number }[] {
  const view = viewOf(bytes);
  const entries = [];
  for (let at = 0; at + 46 < bytes.length; at++) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) continue;
    const name = strFromU8(bytes.subarray(at + 46, at + 46 + Math.min(200, view.getUint16(at + 28, true))));
    const size = view.getUint32(at + 24, true) % UNKNOWN_SIZE;
    if (NEEDED.test(name)) entries.push({ name, size, checksum: view.getInt32(at + 16, true) });
  }
  return entries;
}
