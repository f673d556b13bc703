import { encode } from 'uqr';
import { expect, test } from 'vitest';
import { LONGEST_QR_LINK, whyUnreachable } from './phones';

test.each([
  ['http://127.0.0.1:4173/', /cannot reach 127\.0\.0\.1/],
  ['http://localhost/', /cannot reach/],
  ['http://ssk.localhost/', /cannot reach/],
  ['http://[::1]:4173/', /cannot reach/],
  ['http://0.0.0.0:4173/', /cannot reach/],
  ['file:///ssk-explorer.html', /is a file/],
])('phones cannot open %s', (address, reason) => {
  expect(whyUnreachable(`${address}#v=1`)).toMatch(reason);
});

test.each(['http://192.168.1.20:4173/', 'https://localhost.example.org/'])(
  'phones may open %s',
  (address) => {
    expect(whyUnreachable(`${address}#v=1`)).toBeNull();
  },
);

test('the longest link fills a code of version 25', () => {
  expect([0, 1].map((more) => encode('a'.repeat(LONGEST_QR_LINK + more)).version)).toEqual([25, 26]);
});
