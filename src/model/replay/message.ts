import { ERASED } from '../fec/convolutionalCode';

export function textToBits(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  return Uint8Array.from({ length: 8 * bytes.length }, (_, at) => (bytes[at >> 3] >> (7 - (at & 7))) & 1);
}

/** Bytes that are not valid UTF-8, and control characters other than a tab or a new line, are shown as �. */
export function bitsToText(bits: Uint8Array): string {
  const bytes = Uint8Array.from({ length: bits.length >> 3 }, (_, at) => {
    const byte = bits.subarray(8 * at, 8 * at + 8);
    return byte.includes(ERASED) ? 0xff : byte.reduce((value, bit) => 2 * value + bit, 0);
  });
  return new TextDecoder('utf-8', { ignoreBOM: true })
    .decode(bytes)
    .replaceAll(/(?![\t\n])\p{Cc}/gu, '\ufffd');
}

export function printBits(bits: Uint8Array): string {
  return Array.from(bits, (bit) => (bit === ERASED ? '·' : bit)).join('');
}
