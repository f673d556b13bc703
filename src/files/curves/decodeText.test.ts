import { expect, test } from 'vitest';
import { decodeText } from './decodeText';

const TEXT = 'Eb/N0;März – β\n0;0,1\n';
const littleEndian = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', littleEndian(TEXT)],
  ['UTF-16LE with a mark', littleEndian(`\ufeff${TEXT}`)],
  ['UTF-16BE', littleEndian(TEXT).swap16()],
  ['UTF-16BE with a mark', littleEndian(`\ufeff${TEXT}`).swap16()],
])('%s decodes without a note', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, notes: [] });
});

test('Windows-1252 has its dash and euro sign where Latin-1 has control codes', () => {
  expect(decodeText(Uint8Array.of(0x96, 0x80, 0xe4)).text).toBe('–€ä');
});

test('every line end becomes LF', () => {
  expect(decodeText(Buffer.from('a\rb\r\nc\nd')).text).toBe('a\nb\nc\nd');
});
