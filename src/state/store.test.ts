import { beforeEach, expect, test, vi } from 'vitest';
import { MOST_PINS } from '../settings/pins';
import { scenario } from '../settings/presets';
import {
  addPin,
  changeDisplay,
  changeSettings,
  highlight,
  openInExplore,
  permalink,
  setOverlays,
  useStore,
} from './store';

const state = useStore.getState;

beforeEach(() => useStore.setState(useStore.getInitialState()));

test('forced errors outlast a new seed, but not a new design', () => {
  changeDisplay({ force: ['3:1'], at: 3 });
  changeSettings({ seed: 2 });
  expect(state().display).toMatchObject({ force: ['3:1'], at: 3 });
  highlight(4n);
  changeSettings({ nt: 8 });
  expect(state()).toMatchObject({
    settings: { nt: 8, seed: 2 },
    display: { force: [], at: null },
    highlighted: null,
  });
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

test('a design opens in Explore with every panel, and the pins stay', () => {
  addPin(scenario({ nt: 8 }));
  changeDisplay({ view: 'tradeoffs', panel: 'tree' });
  openInExplore(scenario({ nt: 9 }));
  expect(state()).toMatchObject({
    settings: { nt: 9 },
    display: { view: 'explore', panel: null },
    pins: [{ settings: { nt: 8 } }],
  });
});

test('overlays from a file keep to the limits of a link', () => {
  setOverlays([{ name: 'far', metric: 'ser', noise: 'paper', points: [0, 1e308].map((x) => [x, 0.1]) }]);
  expect(state().overlays[0].points).toEqual([[0, 0.1]]);
  expect(state().notices).toEqual([expect.stringContaining('±1,000 dB')]);
});

test('the link to a variant of the screen leaves the screen alone', () => {
  vi.stubGlobal('location', { href: 'https://example.org/ssk/?a=1#stale' });
  expect(permalink({ mode: 'embed' })).toBe(
    'https://example.org/ssk/?a=1#v=1&view=explore&nt=7&rf=3&dmin=2&rate=4&mode=embed',
  );
  expect(permalink()).not.toContain('embed');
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
