import { Unzlib } from 'fflate';
import { Refusal } from '../../../settings/refusal';
import { numberCell } from '../cell';
import { checkCellCount } from '../limits';
import { quote, shortList } from '../messages';
import type { Contents } from '../table';
import { Unpacker } from './unpack';
import { variableTables, type Variable } from './variables';

/** A level 5 MAT file is a header and then elements, each with a type and a length. An array is elements too. */
interface Element {
  type: number;
  data: DataView;
}

const HEADER_BYTES = 128;
const [ARRAY, COMPRESSED] = [14, 15];
const [STRUCT_CLASS, TEXT_CLASS, FIRST_NUMERIC_CLASS, LAST_NUMERIC_CLASS] = [2, 4, 6, 15];
const COMPLEX_FLAG = 0x800;
const DEEPEST = 8;
/** By type of element: the bytes of one number, and how to read it. */
const NUMBER_TYPES = new Map<number, [number, Extract<keyof DataView, `get${string}`>]>([
  [1, [1, 'getInt8']],
  [2, [1, 'getUint8']],
  [3, [2, 'getInt16']],
  [4, [2, 'getUint16']],
  [5, [4, 'getInt32']],
  [6, [4, 'getUint32']],
  [7, [4, 'getFloat32']],
  [9, [8, 'getFloat64']],
  [12, [8, 'getBigInt64']],
  [13, [8, 'getBigUint64']],
]);

/** The real vectors and matrices of a level 5 MAT file, also those that are fields of a struct. */
export function readMatFile(bytes: Uint8Array): Contents {
  const file = new MatFile(bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0));
  try {
    file.readVariables(viewOf(bytes.subarray(HEADER_BYTES)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('The MAT file is cut short or damaged. Save it again.');
  }
  const { variables, others } = file;
  const note = `Left out what is no real vector or matrix: ${shortList(others.map(quote))}.`;
  return { tables: variableTables(variables), remarks: [], notes: others.length > 0 ? [note] : [] };
}

class MatFile {
  readonly variables: Variable[] = [];
  readonly others: string[] = [];
  private readonly unpacker = new Unpacker();
  private readonly isLittleEndian: boolean;
  private cells = 0;

  constructor(isLittleEndian: boolean) {
    this.isLittleEndian = isLittleEndian;
  }

  readVariables(view: DataView): void {
    for (const element of this.elementsOf(view)) {
      const { type, data } = element.type === COMPRESSED ? this.inflate(element.data) : element;
      if (type === ARRAY) this.readArray(data, '', '', 0);
    }
  }

  private readArray(view: DataView, field: string, heading: string, depth: number): void {
    if (view.byteLength === 0) return;
    const [flagsElement, sizeElement, nameElement, ...contents] = this.elementsOf(view);
    const flags = flagsElement.data.getUint32(0, this.isLittleEndian);
    const kind = flags & 0xff;
    // Objects, such as tables and strings, have their name where arrays have their size.
    const name = field || textOf((kind > LAST_NUMERIC_CLASS + 1 ? sizeElement : nameElement).data);
    if (kind === TEXT_CLASS || name === '') return;
    if (kind === STRUCT_CLASS && depth < DEEPEST) return this.readStruct(contents, name, depth);
    const isReal = kind >= FIRST_NUMERIC_CLASS && kind <= LAST_NUMERIC_CLASS && !(flags & COMPLEX_FLAG);
    const sizes = isReal ? this.numbersOf(sizeElement).filter((size) => size !== 1) : [];
    if (!isReal || sizes.length > 2) return void this.others.push(name);

    const [height = 1, width = 1] = sizes;
    const values = this.numbersOf(contents[0]);
    if (values.length !== height * width) throw new RangeError('The size of an array does not fit its data.');
    if (values.length < 2) return;
    // The numbers are stored column by column.
    const rows = Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, column) => numberCell(values[column * height + row])),
    );
    this.variables.push({ name, heading, rows });
  }

  private readStruct([lengthElement, namesElement, ...fields]: Element[], name: string, depth: number): void {
    const [length] = this.numbersOf(lengthElement);
    const count = namesElement.data.byteLength / length;
    for (const [at, { data }] of fields.entries()) {
      const field = textOf(slice(namesElement.data, (at % count) * length, length));
      this.readArray(
        data,
        field,
        fields.length > count ? `${name}(${Math.floor(at / count) + 1})` : name,
        depth + 1,
      );
    }
  }

  private elementsOf(view: DataView): Element[] {
    const elements: Element[] = [];
    for (let at = 0; at < view.byteLength;) {
      const tag = view.getUint32(at, this.isLittleEndian);
      // Up to four bytes of data may share a word of eight with their type and length.
      const isSmall = tag >>> 16 > 0;
      const length = isSmall ? tag >>> 16 : view.getUint32(at + 4, this.isLittleEndian);
      const start = at + (isSmall ? 4 : 8);
      elements.push({ type: tag & 0xffff, data: slice(view, start, length) });
      at = tag === COMPRESSED ? start + length : at + Math.ceil((start - at + length) / 8) * 8;
    }
    return elements;
  }

  private inflate({ buffer, byteOffset, byteLength }: DataView): Element {
    const unpacked = this.unpacker.collect();
    this.unpacker.feed(new Unzlib(unpacked.add), new Uint8Array(buffer, byteOffset, byteLength));
    return this.elementsOf(viewOf(unpacked.join()))[0];
  }

  private numbersOf({ type, data }: Element): number[] {
    const [size, get] = NUMBER_TYPES.get(type) ?? [];
    if (!size || !get) throw new RangeError('An element of numbers has another type.');
    const length = data.byteLength / size;
    checkCellCount((this.cells += length));
    return Array.from({ length }, (_, at) => {
      const value = Number(data[get](at * size, this.isLittleEndian));
      // A single holds seven digits, and the rest would be noise.
      return get === 'getFloat32' ? Number(value.toPrecision(7)) : value;
    });
  }
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

function slice(view: DataView, start: number, length: number): DataView {
  if (start + length > view.byteLength) throw new RangeError('An element runs past its end.');
  return new DataView(view.buffer, view.byteOffset + start, length);
}

function textOf(data: DataView): string {
  return new TextDecoder().decode(data).split('\0')[0];
}
