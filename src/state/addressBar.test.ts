import { afterEach, beforeEach, expect, test, vi } from 'vitest';

/** A tab's history. Past its quota it throws, as Safari does, or does nothing, as Chromium does. */
function fakeTab(hash) {
  const tab = { entries: [{ hash, state: null }], at: 0, overQuota: null, mostOverlays: 12, onPop: null };
  const write = (step) => (state, _, next) => {
    if (tab.overQuota === 'throws' || state?.overlays?.length > tab.mostOverlays) throw new Error('refused');
    if (tab.overQuota === 'ignores') return;
    tab.at += step;
    tab.entries.splice(tab.at, step ? Infinity : 1, { hash: next, state: structuredClone(state) });
  };
  const current = (name) => ({ get: () => tab.entries[tab.at][name] });
  const history = { pushState: write(1), replaceState: write(0) };
  vi.stubGlobal('history', Object.defineProperty(history, 'state', current('state')));
  vi.stubGlobal('location', Object.defineProperty({}, 'hash', current('hash')));
  vi.stubGlobal('addEventListener', (_, listener) => (tab.onPop = listener));
  tab.go = (steps) => {
    tab.at += steps;
    tab.onPop();
  };
  tab.open = (link) => {
    tab.entries.splice(tab.at + 1, Infinity, { hash: link, state: null });
    tab.go(1);
  };
  return tab;
}

/** Starts the page afresh in the current tab. `act` changes the store, and lets the address follow. */
async function loadPage() {
  vi.clearAllTimers();
  vi.resetModules();
  const store = await import('./store');
  (await import('./addressBar')).tieToAddressBar();
  const state = store.useStore.getState;
  return {
    ...store,
    ...(await import('./gestures')),
    state,
    names: () => state().overlays.map(({ name }) => name),
  };
}

function act(change = () => {}) {
  change();
  vi.runOnlyPendingTimers();
}

const points = Array.from({ length: 600 }, (_, i) => [i, 0.123]);
const long = { name: 'long', metric: 'ser', noise: 'paper', points };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

test('a link is repaired in place, and one click or one drag makes one entry', async () => {
  const tab = fakeTab('#v=2&nt=5&rf=9&rate=3');
  const page = await loadPage();
  expect(tab.entries.map(({ hash }) => hash)).toEqual(['#v=2&view=explore&nt=5&rf=5&dmin=2&rate=3']);
  expect(page.state().notices).toEqual([expect.stringContaining('rf 9')]);
  act(() => [6, 7].forEach((nt) => page.changeSettings({ nt })));
  page.useStore.setState({ isDragging: true });
  for (const nt of [8, 9]) act(() => page.changeSettings({ nt }));
  act(() => page.useStore.setState({ isDragging: false }));
  expect(tab.entries.map(({ hash }) => /nt=(\d)/.exec(hash)[1])).toEqual(['5', '7', '9']);
  act(() => tab.go(-1));
  expect(page.state().settings.nt).toBe(7);
  expect(tab.entries).toHaveLength(3);
});

test.each([
  ['#v=1&view=frame', 2],
  ['#v=1&view=frame&mode=embed', 1],
])('typing a text into %s leaves %i entries', async (link, entries) => {
  const tab = fakeTab(link);
  const page = await loadPage();
  for (const text of ['a', 'ab', 'abc']) act(() => [page.continueGesture(), page.changeDisplay({ text })]);
  expect(tab.entries).toHaveLength(entries);
  expect(location.hash).toContain('text=abc');
});

test('Back undoes the click after some typing, and then all the typing', async () => {
  const tab = fakeTab('#v=1&view=frame&text=');
  const page = await loadPage();
  for (const text of ['a', 'ab']) act(() => [page.continueGesture(), page.changeDisplay({ text })]);
  act(() => [page.endGesture(), page.changeDisplay({ at: 3 })]);
  act(() => tab.go(-1));
  expect(page.state().display).toMatchObject({ text: 'ab', at: null });
  act(() => tab.go(-1));
  expect(page.state().display.text).toBe('');
});

test('an M that N_T does not allow for now outlasts Back', async () => {
  const tab = fakeTab('#v=1&rf=3');
  const page = await loadPage();
  for (const nt of [2, 7]) act(() => page.changeSettings({ nt }));
  act(() => tab.go(-1));
  act(() => page.changeSettings({ nt: 7 }));
  expect(location.hash).toContain('rf=3');
});

test('refused rows in the editor are a step of their own', async () => {
  const tab = fakeTab('#v=1&scheme=custom&symbols=01,10');
  const page = await loadPage();
  act(() => page.changeSettings({ symbols: '01,11' }));
  act(() => page.useStore.setState({ refusedRows: '11\n11' }));
  act(() => tab.go(-1));
  expect(page.state()).toMatchObject({ settings: { symbols: '01,11' }, refusedRows: null });
});

test('the plot returns to SER when coding goes off after a reload', async () => {
  fakeTab('#v=1');
  const before = await loadPage();
  act(() => before.changeSettings({ fec: 'conv' }));
  const page = await loadPage();
  page.changeSettings({ fec: 'none' });
  expect(page.state().display.metric).toBe('ser');
});

test.each(['throws', 'ignores'])('the address catches up after a browser %s updates', async (how) => {
  const tab = Object.assign(fakeTab('#v=1&nt=5&rf=9'), { overQuota: how });
  const page = await loadPage();
  act(() => (tab.overQuota = null));
  expect(tab.entries.map(({ hash }) => hash)).toEqual([expect.stringContaining('rf=5')]);
  tab.overQuota = how;
  act(() => page.changeSettings({ nt: 9 }));
  expect(location.hash).toContain('nt=5');
  act(() => (tab.overQuota = null));
  expect(location.hash).toContain('nt=9');
  expect(tab.entries).toHaveLength(2);
});

test('an overlay too long for the link outlasts Back, Forward and a reload', async () => {
  const tab = fakeTab('#v=1');
  const page = await loadPage();
  act(() => page.setOverlays([long]));
  expect(location.hash).not.toContain('overlay');
  act(() => page.setOverlays([]));
  act(() => tab.go(-2));
  expect(page.names()).toEqual([]);
  act(() => tab.go(1));
  expect(page.state().overlays).toEqual([long]);
  expect((await loadPage()).state().overlays).toEqual([long]);
});

test('another link shows its own overlays beside a long one, or says how to get that back', async () => {
  const tab = fakeTab('#v=1');
  const page = await loadPage();
  act(() => page.setOverlays([long]));
  act(() => tab.open('#v=1&overlay=ser;paper;0:0.1;theirs'));
  expect(page.names()).toEqual(['theirs', 'long']);
  expect(location.hash).toContain('theirs');
  expect(page.state().notices).toEqual([expect.stringMatching(/“long”.*stays/)]);
  act(() => tab.open(`#v=1${'&overlay=ser;paper;0:0.1;full'.repeat(12)}`));
  expect(page.names()).toEqual(Array(12).fill('full'));
  expect(page.state().notices).toEqual([expect.stringMatching(/“long”.*Go back/)]);
  act(() => tab.go(-1));
  expect(page.names()).toEqual(['theirs', 'long']);
});

test('overlays too large for a history entry do not hold up the address', async () => {
  const tab = Object.assign(fakeTab('#v=1'), { mostOverlays: 0 });
  const page = await loadPage();
  act(() => page.setOverlays([long]));
  for (const nt of [8, 9]) act(() => page.changeSettings({ nt }));
  act(() => tab.go(-1));
  expect(page.state()).toMatchObject({ settings: { nt: 8 }, overlays: [long] });
});

const longAlphabet = Array.from({ length: 512 }, (_, i) => i.toString(2).padStart(9, '0')).join();

test('alphabets too long for the link outlast Back and a reload, pinned or not', async () => {
  const tab = fakeTab('#v=1&scheme=custom&symbols=01,10');
  const page = await loadPage();
  act(() => page.addPin(page.state().settings));
  act(() => page.changeSettings({ symbols: longAlphabet }));
  act(() => page.addPin(page.state().settings));
  act(() => page.changeSettings({ symbols: longAlphabet.slice(10) }));
  expect(location.hash.match(/symbols[=:][^&;]*/g)).toEqual(['symbols:01,10']);
  expect(tab.entries).toHaveLength(5);
  act(() => tab.go(-1));
  const { settings, pins, notices } = (await loadPage()).state();
  expect(settings.symbols).toBe(longAlphabet);
  expect(pins.map((pin) => pin.settings.symbols)).toEqual(['01,10', longAlphabet]);
  expect(notices).toEqual([]);
});

test('a link without its symbols keeps those on the screen, and elsewhere says what it lacks', async () => {
  const tab = fakeTab('#v=1&scheme=custom');
  const page = await loadPage();
  act(() => page.changeSettings({ symbols: longAlphabet }));
  act(() => page.addPin(page.state().settings));
  const link = `${location.hash}&nr=2`;
  act(() => tab.open(link));
  expect(page.state().settings).toMatchObject({ nr: 2, symbols: longAlphabet });
  fakeTab(link);
  expect((await loadPage()).state()).toMatchObject({
    settings: { symbols: null },
    pins: [],
    notices: [expect.stringContaining('pinned alphabet has no symbols')],
  });
});

test('a cover and an opened lecture outlast a reload after presenting has stopped', async () => {
  const kept = new Map();
  vi.stubGlobal('sessionStorage', { getItem: (key) => kept.get(key) ?? null, setItem: kept.set.bind(kept) });
  fakeTab('#v=1&rf=3');
  const page = await loadPage();
  act(() => page.movePosition({ opened: 'whole', showsOpened: true, slide: 1, cover: 'question' }));
  expect(location.hash).toMatch(/&lecture=question$/);
  expect((await loadPage()).state()).toMatchObject({
    arrival: null,
    position: { opened: 'whole', showsOpened: true, isPresented: false, cover: 'question' },
  });
});

test('an entry that a released version wrote on a covered slide is presented, and covered', async () => {
  const tab = fakeTab('#v=1&view=explore&slide=2&lecture=whole');
  tab.entries[0].state = { stamp: 0.5, overlays: null, place: { slide: 1, isCovered: true } };
  const { position } = (await loadPage()).state();
  expect(position).toMatchObject({ opened: 'whole', showsOpened: true, slide: 1, isPresented: true });
  expect(position.cover).not.toBeNull();
});
