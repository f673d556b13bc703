import { expect, test } from 'vitest';
import { pinLook, schemeLooks } from '../../charts/looks';
import { tellApart } from './tellApart';

test('every scheme and eight pins of one scheme differ without colour, and the schemes keep their looks', () => {
  const schemes = Object.values(schemeLooks);
  const looks = [...schemes, ...[1, 2, 3, 4, 5, 6, 7, 8].map((colour) => pinLook('ee-hssk', colour))];
  const printed = looks.map(tellApart(looks));
  expect(new Set(printed.map(({ shape, dash }) => `${shape} ${dash}`)).size).toBe(looks.length);
  expect(printed.slice(0, schemes.length)).toEqual(schemes);
  expect(printed.map(({ colour }) => colour)).toEqual(looks.map(({ colour }) => colour));
});

test('a line gains no marker, and a marker no line', () => {
  const looks = [
    { shape: null, dash: '' },
    { shape: 'circle', dash: null },
  ].flatMap((form) => ['ink', 'muted'].map((colour) => ({ ...form, colour })));
  const [, line, , marker] = looks.map(tellApart(looks));
  expect(line).toMatchObject({ shape: null, dash: expect.stringMatching(/\d/) });
  expect(marker).toMatchObject({ shape: expect.not.stringMatching('circle'), dash: null });
});
