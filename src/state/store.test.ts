import { beforeEach, expect, test, vi } from 'vitest';
import { MOST_PINS } from '../settings/pins';
import { scenario } from '../settings/presets';
import { addPin, changeDisplay, changeSettings, highlight, permalink, setOverlays, useStore } from './store';

const state = useStore.getState;

beforeEach(() => useStore.setState(useStore.getInitialState()));

test.each([{ seed: 2 }, { fec: 'conv' }, { detector: 'ml' }, { rice: 3 }, { rate: 4.005 }])(
  'a forced error outlasts %j, which leaves the symbols as they are',
  (change) => {
    changeDisplay({ force: ['3:1'], at: 3 });
    changeSettings(change);
    expect(state()).toMatchObject({ display: { force: ['3:1'], at: 3 }, notices: [] });
  },
);

test('other symbols take a forced error away, and the page says so', () => {
  changeDisplay({ force: ['3:1'], at: 3 });
  highlight(4n);
  changeSettings({ nt: 8 });
  expect(state()).toMatchObject({
    display: { force: [], at: null },
    highlighted: null,
    notices: ['Set aside: forced errors.'],
  });
});

test('a scheme that is chosen is drawn, though it was unticked and hidden', () => {
  changeDisplay({ compare: ['hssk'], hide: ['gssk', 'union'] });
  changeSettings({ scheme: 'gssk' });
  expect(state().display).toMatchObject({ compare: ['gssk', 'hssk'], hide: ['union'] });
});

test('what the reader tried in a step of the tour stays in that step', () => {
  changeDisplay({ step: 'optimum', tried: 'beta:0.8' });
  changeDisplay({ step: 'optimum' });
  expect(state().display.tried).toBe('beta:0.8');
  changeDisplay({ step: 'huffman' });
  expect(state().display.tried).toBe('');
});

test('a design is pinned once, and a pin too many is refused aloud', () => {
  for (const nt of [7, 7]) addPin(scenario({ nt }));
  expect(state().pins).toHaveLength(1);
  for (let more = 1; more < MOST_PINS; more++) addPin(scenario({ nt: 7 + more }));
  expect(state().notices).toEqual([]);
  addPin(scenario({ nt: 6 }));
  expect(state().pins).toHaveLength(MOST_PINS);
  expect(state().notices).toEqual([expect.stringContaining('Remove one')]);
});

test('overlays from a file keep to the limits of a link', () => {
  setOverlays([{ name: 'far', metric: 'ser', noise: 'paper', points: [0, 1e308].map((x) => [x, 0.1]) }]);
  expect(state().overlays[0].points).toEqual([[0, 0.1]]);
  expect(state().notices).toEqual([expect.stringContaining('±1,000 dB')]);
});

test('the link to the view keeps the page’s address, but not its old hash', () => {
  vi.stubGlobal('location', { href: 'https://example.org/ssk/?a=1#stale' });
  expect(permalink()).toBe('https://example.org/ssk/?a=1#v=2&view=explore&nt=7&rf=3&dmin=2&rate=4');
});

test.each([
  ['ser', 'ber'],
  ['fer', 'fer'],
  ['ber', 'ber'],
])('coding moves the %s plot to %s, and there and back loses nothing', (before, coded) => {
  changeDisplay({ metric: before });
  changeSettings({ fec: 'conv' });
  expect(state().display.metric).toBe(coded);
  changeSettings({ fec: 'none' });
  expect(state().display.metric).toBe(before);
});

test('a played or unfolded tree outlasts a new channel but not other symbols, and a table not its view', () => {
  const shown = { merge: 3, unfolded: ['11'], table: ['tree'] };
  changeDisplay(shown);
  changeSettings({ rice: 3 });
  expect(state().display).toMatchObject(shown);
  changeSettings({ nt: 8 });
  expect(state().display).toMatchObject({ merge: null, unfolded: [], table: ['tree'] });
  changeDisplay({ view: 'frame' });
  expect(state().display.table).toEqual([]);
});
