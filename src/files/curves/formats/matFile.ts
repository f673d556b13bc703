import { range } from 'd3';
import { Refusal } from '../../../settings/refusal';
import { numberCell } from '../cell';
import { checkCellCount, checkSize, DEEPEST, elementCount, MOST_BYTES } from '../limits';
import type { Contents } from '../table';
import { ByteStream, inflate, viewOf } from './byteStream';
import { indexed, Workspace } from './variables';

const HEADER_BYTES = 128;
/** A field that is passed over is still unpacked, to reach the fields after it and the checksum. This bounds the time. */
const MOST_UNPACKED = 200_000_000;
const [ARRAY, COMPRESSED] = [14, 15];
const [CELL_CLASS, STRUCT_CLASS, TEXT_CLASS, FIRST_NUMERIC_CLASS, LAST_NUMERIC_CLASS] = [1, 2, 4, 6, 15];
const [COMPLEX_FLAG, LONG_TEXT] = [0x800, 1000];
/** By the number of an element's type. */
// prettier-ignore
const NUMBER_TYPES = [null, 'Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', null, 'Float64', null, null, 'BigInt64', 'BigUint64'] as const;
const DAMAGED = 'The MAT file is cut short or damaged. Save it again.';
const FIGURE =
  'This is a MATLAB figure, which is not read. Open it in MATLAB, and save the XData and YData of its lines as CSV.';

/** The real vectors and matrices of a level 5 MAT file, also those in structs and cell arrays. */
export function readMatFile(bytes: Uint8Array): Contents {
  const isLittleEndian = bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  const workspace = new Workspace();
  const file = new ByteStream([bytes.subarray(HEADER_BYTES)].values());
  let [stream, unpacked, arrays] = [file, 0, 0];
  const word = (): number => viewOf(stream.take(4)).getUint32(0, isLittleEndian);

  /** The file is a series of elements, each with a type and a length. An array is such a series too. */
  function element(): { type: number; data: Uint8Array } {
    const tag = word();
    // Up to four bytes of data may share a word of eight with their type and length.
    const [length, used] = tag >>> 16 > 0 ? [tag >>> 16, 4] : [word(), 8];
    if (length > MOST_BYTES) throw new RangeError('An element is longer than its array.');
    const data = stream.take(length);
    if (!stream.isAtEnd()) stream.skip(-(used + length) & 7);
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
    const end = stream.position + length;
    const [flags] = numbers();
    const kind = flags & 0xff;
    // Objects, such as tables and strings, have no size before their name.
    const sizes = kind > LAST_NUMERIC_CLASS + 1 ? [] : numbers();
    const ownName = textOf(element().data);
    const [path, count] = [given ?? [ownName], elementCount(sizes)];
    if (/^hg[SM]_\d{6}$/.test(ownName)) throw new Refusal(FIGURE);
    const member = (at: string[]): void => (word(), array(word(), at, depth + 1));

    if (kind === TEXT_CLASS && length < LONG_TEXT && stream.position < end) return void element();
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
    if (depth > 0 || stream === file) stream.skip(end - stream.position);
  }

  function compressed(packed: Uint8Array): void {
    const before = workspace.cells;
    const count = (size: number): void =>
      checkSize((unpacked += size), 'unpacks to more than', MOST_UNPACKED);
    stream = new ByteStream(inflate(packed, count));
    const [type, length] = [word(), word()];
    try {
      if (type === ARRAY) array(length, null, 0);
    } catch (error) {
      // If the checksum holds, the variable is as it was saved, and only irregular.
      if (!(error instanceof RangeError)) throw error;
      workspace.unread.push('an irregular variable');
    }
    // A vast variable that gave nothing need not be unpacked. Deflate cannot pack more than 1,032 bytes in one.
    const isVast = length > MOST_BYTES && length < packed.length * 1032;
    if (!isVast || workspace.cells > before) stream.skipToEnd();
    stream = file;
  }

  try {
    while (!stream.isAtEnd()) {
      const [type, length] = [word(), word()];
      if (type === ARRAY) array(length, null, 0);
      else if (type === COMPRESSED && length < bytes.length) compressed(stream.take(length));
      else throw new RangeError('An element is no variable.');
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  return workspace.contents();
}

function textOf(data: Uint8Array): string {
  return new TextDecoder().decode(data).split('\0')[0];
}
