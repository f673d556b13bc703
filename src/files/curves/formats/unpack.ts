import { checkSize } from '../limits';

/** Deflate expands about a thousandfold at most, so a piece passes the limit by a few megabytes at most. */
const PIECE = 4096;

/** Collects what a file unpacks to, and refuses it as soon as that passes the limit, whatever size it declares. */
export class Unpacker {
  private size = 0;

  feed(stream: { push: (piece: Uint8Array, isLast: boolean) => void }, bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += PIECE) {
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
      checkSize(this.size, 'unpacks to more than');
    }
  }

  /** A receiver of pieces, and a way to have them joined. */
  collect(): { add: (piece: Uint8Array) => void; join: () => Uint8Array } {
    const pieces: Uint8Array[] = [];
    let length = 0;
    return {
      add: (piece) => {
        pieces.push(piece);
        length += piece.length;
        this.size += piece.length;
      },
      join: () => {
        const whole = new Uint8Array(length);
        let at = 0;
        for (const piece of pieces) {
          whole.set(piece, at);
          at += piece.length;
        }
        return whole;
      },
    };
  }
}
