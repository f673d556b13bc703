import { buf as adler32 } from 'adler-32';
import { Unzlib } from 'fflate';

/** Deflate expands about a thousandfold at most, so one piece unpacks to a few megabytes at most. */
const PIECE = 4096;

export function* piecesOf(bytes: Uint8Array): Generator<[piece: Uint8Array, isLast: boolean]> {
  for (let at = 0; at < bytes.length; at += PIECE)
    yield [bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length];
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Unpacks zlib data piece by piece. It ends by testing the checksum, which fflate does not. */
export function* inflate(bytes: Uint8Array, onPiece: (length: number) => void): Generator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const zlib = new Unzlib((piece) => unpacked.push(piece));
  let checksum = 1;
  for (const [packed, isLast] of piecesOf(bytes)) {
    zlib.push(packed, isLast);
    for (const piece of unpacked.splice(0)) {
      checksum = adler32(piece, checksum);
      onPiece(piece.length);
      yield piece;
    }
  }
  if (checksum !== viewOf(bytes).getInt32(bytes.length - 4)) throw new Error('The checksum differs.');
}

/** Reads bytes in order, and holds only the piece that it is in. */
export class ByteStream {
  position = 0;
  private piece: Uint8Array = new Uint8Array();
  private readonly pieces: Iterator<Uint8Array, unknown>;

  constructor(pieces: Iterator<Uint8Array, unknown>) {
    this.pieces = pieces;
  }

  take(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.skip(length, bytes);
    return bytes;
  }

  skip(length: number, copy?: Uint8Array): void {
    for (let done = 0; done < length;) {
      if (this.isAtEnd()) throw new RangeError('The data ends early.');
      const part = this.piece.subarray(0, length - done);
      copy?.set(part, done);
      this.piece = this.piece.subarray(part.length);
      this.position += part.length;
      done += part.length;
    }
  }

  isAtEnd(): boolean {
    while (this.piece.length === 0) {
      const next = this.pieces.next();
      if (next.done) return true;
      this.piece = next.value;
    }
    return false;
  }

  skipToEnd(): void {
    while (!this.isAtEnd()) this.skip(this.piece.length);
  }
}
