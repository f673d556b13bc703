import { str as crc32 } from 'crc-32';

export const CHECKSUM_DIGITS = 8;

/** The CRC-32 of a text, in hex. */
export const checksumOf = (text: string): string =>
  (crc32(text) >>> 0).toString(16).padStart(CHECKSUM_DIGITS, '0');
