import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import links from '../../fixtures/links-v1.json';
import linksOf2 from '../../fixtures/links-v2.json';
import { defaultDisplay, displayTable } from './display';
import { designOf } from './feasibility';
import { lacksSymbols, readLink, unlinkedOverlays, writeLink } from './permalink';
import { pinOf, withColours, withoutPin } from './pins';
import { scenario } from './presets';
import { resolve, settingTable } from './settings';

function valuesOf(table, others) {
  const arbitrary = ([name, { field, default: standard }]) => {
    if (field.options) return fc.constantFrom(standard, ...field.options);
    if (!field.limits) return others[name] ?? fc.constant(standard);
    return fc
      .double({ min: field.limits.min, max: Math.min(field.limits.max, 1e10), noNaN: true })
      .map((value) => {
        const reading = field.read(String(value));
        return reading.value ?? reading.nearest;
      });
  };
  return fc.record(Object.fromEntries(Object.entries(table).map((entry) => [entry[0], arbitrary(entry)])), {
    noNullPrototype: true,
  });
}

const anyText = fc.string({ unit: 'binary', maxLength: 20 });
const settings = fc
  .tuple(valuesOf(settingTable, { ebn0: fc.constantFrom(null, '3', '-4,0,2.5', '-4:2:8') }), fc.boolean())
  .map(([values, byRate]) => ({ ...resolve(values), ...(byRate ? { power: null } : { rate: 4 }) }));
const scenes = fc.record({
  settings,
  display: valuesOf(displayTable, {
    text: anyText,
    compare: fc.subarray(['ssk', 'qam', 'sm']),
    force: fc.subarray(['3:1', '40:7']),
    arq: fc.boolean(),
  }),
  pins: fc.array(
    fc
      .tuple(
        settings.filter((each) => !lacksSymbols(each)),
        fc.boolean(),
        fc.constantFrom(undefined, 8),
        anyText,
      )
      .map(([pinned, hidden, colour, name]) => ({
        ...pinOf(pinned),
        hidden,
        colour,
        name: name || undefined,
      })),
    { maxLength: 2 },
  ),
  overlays: fc.array(
    fc.record({
      name: anyText,
      metric: fc.constantFrom('ser', 'ber'),
      noise: fc.constant('textbook'),
      points: fc.constant([
        [-1.5, 0.1],
        [2, 1e-21],
      ]),
    }),
    { maxLength: 2 },
  ),
});

test('any scene comes back from its link, with nothing to repair', () => {
  fc.assert(
    fc.property(scenes, (scene) => {
      expect(readLink(writeLink(scene))).toEqual({ scene, problems: [] });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('any mangling of a link gives a scene whose own link is clean', () => {
  const cut = fc.tuple(
    fc.constantFrom(...links.links.map(({ link }) => link)),
    fc.nat(200),
    fc.nat(8),
    anyText,
  );
  fc.assert(
    fc.property(cut, ([link, at, length, text]) => {
      const { scene } = readLink(link.slice(0, at) + text + link.slice(at + length));
      expect(readLink(writeLink(scene)).problems).toEqual([]);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('every key is frozen with its default', () => {
  expect(readLink('#v=2').scene).toEqual({ ...linksOf2.defaults, pins: [], overlays: [] });
});

describe.each([
  [1, links],
  [2, linksOf2],
])('version %i is frozen', (version, frozen) => {
  test('its defaults', () => {
    expect(readLink(`#v=${version}`).scene).toMatchObject(frozen.defaults);
  });

  test.each(frozen.links)('$link', ({ link, scene, rate, power }) => {
    const read = readLink(link);
    expect(read).toMatchObject({ scene, problems: [] });
    expect(designOf(read.scene.settings).rate).toBeCloseTo(rate, 4);
    expect(designOf(read.scene.settings).power).toBeCloseTo(power, 4);
  });
});

test.each([
  ['#v=1&rate=0', { rate: 1 }, 'rate "0" must be a number of at least 1; using 1'],
  ['#v=1&nt=seven', { nt: 7 }, 'nt "seven" must be a whole number from 2 to 64; using 7'],
  ['#v=1&nt=5&rf=9', { nt: 5, rf: 5 }, 'rf 9 must be at most nt, which is 5; using 5'],
  ['#v=1&nt=40&dmin=8', { dmin: 6 }, 'dmin 8 needs nt of at most 32'],
  ['#v=1&ebn0=0:0:5', { ebn0: null }, 'write 0:1:5'],
  ['#v=1&rate=3&power=2', { rate: 3, power: null }, 'rate and power are both given'],
  ['#v=1&order=12', { order: 16 }, 'must be a power of 2'],
  ['#v=1&nt=9&constructor=1', { nt: 9 }, '"constructor" is not a known key; ignored'],
  ['#v=3&nt=9', { nt: 9, noise: 'textbook' }, 'version 3 is newer than this app; read as version 2'],
  ['#v=x&nt=9', { nt: 9, noise: 'paper' }, 'is no version; read as version 1'],
  ['#v=1&noise=half', { noise: 'paper' }, 'using paper'],
  ['#v=2&need-ser=0.01', {}, '"need-ser" is not a known key'],
  ['#v=1&nt=%E0%A4%A&rf=2', { nt: 7, rf: 2 }, 'must be a whole number'],
  ['#v=1&nt=9&overlay=ser;paper;0:', { nt: 9 }, 'an overlay is damaged'],
])('%s is repaired, and says so', (link, repaired, notice) => {
  const { scene, problems } = readLink(link);
  expect(scene.settings).toMatchObject(repaired);
  expect(problems.map(({ cause, repair }) => `${cause}; ${repair}`).join()).toContain(notice);
});

test('overlays too long for a link are left out of it, and nothing else is', () => {
  const points = Array.from({ length: 600 }, (_, i) => [i, 0.123]);
  const short = { name: 'short', metric: 'ber', noise: 'paper', points: [[0, 0.1]] };
  const scene = {
    settings: scenario({ nt: 9 }),
    display: defaultDisplay,
    pins: [],
    overlays: [{ name: 'long', metric: 'ser', noise: 'paper', points }, short],
  };
  expect(unlinkedOverlays(scene)).toEqual([scene.overlays[0]]);
  expect(readLink(writeLink(scene)).scene).toEqual({ ...scene, overlays: [short] });
});

test('a link brings at most 12 overlays, with x within ±1,000, and says what it left out', () => {
  const many = Array.from({ length: 40 }, (_, i) => `&overlay=ser;paper;0:0.1;${i}`).join('');
  const { scene, problems } = readLink(
    `#v=1&overlay=ser;paper;1e308:0.1;far&overlay=ser;paper;-1001:0.2,-1000:0.1,1000:0.01;edge${many}`,
  );
  expect(scene.overlays.map(({ name }) => name).join()).toBe('edge,0,1,2,3,4,5,6,7,8,9,10');
  expect(scene.overlays[0].points.map(([x]) => x)).toEqual([-1000, 1000]);
  expect(problems.map(({ cause }) => cause).join()).toMatch(/±1,000 dB.*more than 12 overlays/);
});

test('pins keep their colours when one goes, and the next takes the one set free', () => {
  const pins = [5, 6, 7].map((nt) => pinOf(scenario({ nt })));
  const next = withColours([...withoutPin(pins, 0), pins[0]]);
  expect(next.map(({ colour }) => colour)).toEqual([2, 3, 1]);
});
