import { expect, test } from 'vitest';
import { readLink, unlinkedOverlays, writeLink } from './permalink';

test.each([
  ['#nt=5', { settings: { noise: 'paper', mapping: 'huffman', energy: 'achieved' } }],
  ['#v=1&noise=textbook&rivals=best', { settings: { noise: 'textbook' }, display: { rivals: 'best' } }],
  ['#v=1&scheme=SM&nt=8', { display: { compare: ['gssk', 'hssk', 'ee-hssk', 'qam', 'sm'] } }],
  ['#v=1&scheme=sm&nt=8&compare=', { display: { compare: ['sm'] } }],
  ['#v=1&scheme=gsm', { display: { compare: ['gssk', 'hssk', 'ee-hssk', 'qam'] } }],
  ['#v=1&vary=nt', { display: { vary: 'antennas' } }],
  ['#v=2&vary=nt', { display: { vary: 'nt' } }],
  ['#v=1&need-level=1e-4&need-ser=1e-2', { display: { 'need-level': 1e-4 } }],
  ['#v=1&need-hide=gssk&need-also=', { display: { 'need-hide': ['gssk', 'qam', 'sm', 'gsm', 'qsm'] } }],
  ['#v=1&tried=rate:3', { display: { tried: 'rate:3' } }],
  [
    '#v=1&mapping=geometric&pin=name:a;mapping:b&pin=mapping:guaranteed;hidden',
    {
      pins: [
        { settings: { mapping: 'huffman' }, name: 'a;mapping:b' },
        { settings: { mapping: 'guaranteed' }, hidden: true },
      ],
    },
  ],
])('%s shows what it showed, and so does the link that is written for it', (link, scene) => {
  const read = readLink(link);
  expect(read).toMatchObject({ scene, problems: [] });
  expect(readLink(writeLink(read.scene))).toEqual(read);
});

test('a link of 4,000 characters keeps its overlay, with all that the migration can add', () => {
  const pins = [2, 3, 4, 5, 6, 7, 8, 9].map((nt) => `&pin=nt:${nt};dmin:2;rate:1`).join('');
  const keys = '#v=1&view=sweep&scheme=sm&nt=8&dmin=2&rate=4&need-ser=0.01&need-also=&vary=nt';
  const { scene } = readLink(`${keys}${pins}&overlay=ser;paper;0:0.1;`.padEnd(4000, 'x'));
  expect(scene.overlays).toHaveLength(1);
  expect(unlinkedOverlays(scene)).toEqual([]);
});
