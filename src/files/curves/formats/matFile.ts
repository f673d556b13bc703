import { buf as adler32 } from 'adler-32';
import { range } from 'd3';
import { Unzlib } from 'fflate';
import { Refusal } from '../../../settings/refusal';
import { numberCell } from '../cell';
import { checkCellCount, checkSize, DEEPEST, elementCount, MOST_BYTES } from '../limits';
import type { Contents } from '../table';
import { indexed, Workspace } from './variables';

const HEADER_BYTES = 128;
/** A field that is passed over is still unpacked, to reach the fields after it and the checksum. This bounds the time. */
const MOST_UNPACKED = 200_000_000;
/** Deflate cannot pack more bytes than this in one, so a piece unpacks to a few megabytes at most. */
const [MOST_PER_BYTE, PIECE] = [1032, 4096];
const [ARRAY, COMPRESSED] = [14, 15];
const [CELL_CLASS, STRUCT_CLASS, TEXT_CLASS, FIRST_NUMERIC_CLASS, LAST_NUMERIC_CLASS] = [1, 2, 4, 6, 15];
const [COMPLEX_FLAG, LONG_TEXT] = [0x800, 1000];
/** By the number of an element's type. */
// prettier-ignore
const NUMBER_TYPES = [null, 'Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', null, 'Float64', null, null, 'BigInt64', 'BigUint64'] as const;
const DAMAGED = 'The MAT file is cut short or damaged. Save it again.';
const FIGURE =
  'This is a MATLAB figure, which is not read. Open it in MATLAB, and save the XData and YData of its lines as CSV.';

const viewOf = (data: Uint8Array): DataView => new DataView(data.buffer, data.byteOffset, data.byteLength);
const textOf = (data: Uint8Array): string => new TextDecoder().decode(data).split('\0')[0];

/** The real vectors and matrices of a level 5 MAT file, also those in structs and cell arrays. */
export function readMatFile(bytes: Uint8Array): Contents {
  const isLittleEndian = bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  const workspace = new Workspace();
  let [source, position, unpacked, arrays] = [bytes, HEADER_BYTES, 0, 0];
  const word = (): number => viewOf(source).getUint32((position += 4) - 4, isLittleEndian);

  /** The file is a series of elements, each with a type and a length. An array is such a series too. */
  function element(): { type: number; data: Uint8Array } {
    const tag = word();
    // Up to four bytes of data may share a word of eight with their type and length.
    const [length, used] = tag >>> 16 > 0 ? [tag >>> 16, 4] : [word(), 8];
    const data = source.subarray(position, position + length);
    if (length > Math.min(data.length, MOST_BYTES))
      throw new RangeError('An element is longer than its array.');
    position += length + (-(used + length) & 7);
    return { type: tag & 0xffff, data };
  }

  function numbers(): number[] {
    const { type, data } = element();
    const [name, view] = [NUMBER_TYPES[type], viewOf(data)];
    if (!name) throw new RangeError('An element of numbers has another type.');
    const size = Number(name.replace(/\D+/, '')) / 8;
    return Array.from({ length: data.length / size }, (_, at) => {
      const value = Number(view[`get${name}`](at * size, isLittleEndian));
      // A single holds seven digits, and the rest would be noise.
      return name === 'Float32' ? Number(value.toPrecision(7)) : value;
    });
  }

  /** Text and containers are walked part by part, since Octave declares a wrong length where text is short. */
  function array(length: number, given: string[] | null, depth: number): void {
    if (length === 0) return;
    checkCellCount((arrays += 10));
    const end = position + length;
    const [flags] = numbers();
    const kind = flags & 0xff;
    // Objects, such as tables and strings, have no size before their name.
    const sizes = kind > LAST_NUMERIC_CLASS + 1 ? [] : numbers();
    const ownName = textOf(element().data);
    const [path, count] = [given ?? [ownName], elementCount(sizes)];
    if (/^hg[SM]_\d{6}$/.test(ownName)) throw new Refusal(FIGURE);
    const member = (at: string[]): void => (word(), array(word(), at, depth + 1));

    if (kind === TEXT_CLASS && length < LONG_TEXT && position < end) return void element();
    if (kind === CELL_CLASS && depth < DEEPEST) {
      for (let at = 1; at <= count; at++) member(indexed(path, `{${at}}`));
      return;
    }
    if (kind === STRUCT_CLASS && depth < DEEPEST) {
      const [[width], { data }] = [numbers(), element()];
      const names = range(0, data.length, width).map((at) => textOf(data.subarray(at, at + width)));
      for (let at = 1; at <= count && names.length > 0; at++)
        for (const name of names) member([...(count > 1 ? indexed(path, `(${at})`) : path), name]);
      return;
    }
    const isReal = kind >= FIRST_NUMERIC_CLASS && kind <= LAST_NUMERIC_CLASS && !(flags & COMPLEX_FLAG);
    // The nameless variable holds the insides of objects.
    if (path[0] !== '' && isReal && count > 1) {
      workspace.add(path, sizes, () => {
        const [values, [height]] = [numbers(), sizes.filter((size) => size !== 1)];
        if (values.length !== count) return null;
        // The numbers are stored column by column.
        return range(height).map((row) => range(row, count, height).map((at) => numberCell(values[at])));
      });
    } else if (!isReal && kind !== TEXT_CLASS) workspace.unread.push(path[path.length - 1]);
    position = end;
  }

  function compressed(packed: Uint8Array): void {
    const next = position + packed.length;
    let size = 0;
    [source, position] = [new Uint8Array(Math.min(packed.length * MOST_PER_BYTE, MOST_UNPACKED)), 0];
    const zlib = new Unzlib((piece) => {
      checkSize((unpacked += piece.length), 'unpacks to more than', MOST_UNPACKED);
      source.set(piece, (size += piece.length) - piece.length);
    });
    const unpack = (at: number): void =>
      zlib.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    unpack(0);
    const [type, length, , , flags] = range(5).map(word);
    // Of a vast array, only the name is needed.
    const isVast =
      length > MOST_BYTES && length < packed.length * MOST_PER_BYTE && (flags & 0xff) > STRUCT_CLASS;
    if (!isVast) range(PIECE, packed.length, PIECE).forEach(unpack);
    [source, position] = [source.subarray(0, size), 8];
    // fflate does not test the checksum.
    if (!isVast && adler32(source) !== viewOf(packed).getInt32(packed.length - 4)) throw new Refusal(DAMAGED);
    try {
      if (type === ARRAY) array(length, null, 0);
    } catch (error) {
      // If the checksum holds, the variable is as it was saved, and only irregular.
      if (!(error instanceof RangeError)) throw error;
      workspace.unread.push('an irregular variable');
    }
    [source, position] = [bytes, next];
  }

  try {
    while (position < bytes.length) {
      const [type, length] = [word(), word()];
      if (type === ARRAY) array(length, null, 0);
      else if (type === COMPRESSED) compressed(bytes.subarray(position, position + length));
      else throw new Refusal(DAMAGED);
    }
    if (position >= bytes.length + 8) throw new Refusal(DAMAGED);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  return workspace.contents();
}
