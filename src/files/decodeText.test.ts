import { expect, test } from 'vitest';
import { read, summary } from '../../fixtures/readText';
import { decodeText } from './decodeText';

const TEXT = 'Eb/N0;März – β\n0;0,1\n';
const littleEndian = (text) => Buffer.from(text, 'utf16le');
const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', littleEndian(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', littleEndian(`\ufeff${TEXT}`).swap16()],
])('%s decodes without a note', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, notes: [] });
});

test('the numbers of an old code page read, and one note tells of its letters', async () => {
  const bytes = latin('Eb/N0;BER März;BER Größe\r0;0,1;3×10^-1\r\n2;0,01;0,02\n\x1a');
  expect(await summary(bytes)).toEqual(['BER M\ufffdrz: 0,0.1 2,0.01', 'BER Gr\ufffd\ufffde: 0,0.3 2,0.02']);
  expect((await read(bytes)).notes).toEqual([expect.stringMatching(/letters.*UTF-8/)]);
});

test('a number whose minus sign is lost is not read as positive', async () => {
  expect(await summary(latin('snr,ber\n\x964,0.1\n0,0.01\n2,0.001'))).toEqual(['ber: 0,0.01 2,0.001']);
});

test.each([
  ['a text whose every separator is lost', latin('0\xa00.1\n2\xa00.01')],
  ['UTF-16 without a mark', littleEndian(TEXT)],
])('%s is refused with the advice to save as UTF-8', async (_, bytes) => {
  await expect(read(bytes)).rejects.toThrow('UTF-8');
});
