import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const file = readFileSync('fixtures/lecture-v1.json', 'utf8');
let stored, listeners;

beforeEach(() => {
  [stored, listeners] = [new Map(), []];
  vi.stubGlobal('addEventListener', (_, listener) => listeners.push(listener));
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
});
afterEach(() => void vi.unstubAllGlobals());

/** Starts the page afresh, with the browser's storage as it is. */
async function loadPage(...titles) {
  vi.resetModules();
  const page = {
    ...(await import('../store')),
    ...(await import('./selection')),
    ...(await import('./ownLecture')),
    ...(await import('./slides')),
  };
  for (const title of titles) page.addSlide(title);
  return {
    ...page,
    state: page.useStore.getState,
    titles: () =>
      page
        .lectureOf(null)
        .slides.map(({ title }) => title)
        .join(),
  };
}

test('every edit can be undone and redone, a run of typing as one, and the result outlasts a reload', async () => {
  const page = await loadPage('a', 'b', 'c');
  page.moveSlide(0, 2);
  for (const title of ['x', 'xy']) page.editSlide(0, { title });
  page.removeSlide(1);
  expect(page.titles()).toBe('xy,a');
  const after = (act) => (act(), page.titles());
  expect([page.undo, page.undo, page.undo, page.redo].map(after)).toEqual([
    'xy,c,a',
    'b,c,a',
    'a,b,c',
    'b,c,a',
  ]);
  expect((await loadPage()).titles()).toBe('b,c,a');
});

test('a slide keeps the figure that was presented and an overlay too long for a link, but not the theme', async () => {
  const page = await loadPage();
  const long = {
    name: 'long',
    metric: 'ser',
    noise: 'paper',
    points: Array.from({ length: 600 }, (_, i) => [i, 0.123]),
  };
  page.setOverlays([long]);
  page.changeDisplay({ mode: 'present', theme: 'dark' });
  page.addSlide('a');
  page.setOverlays([]);
  page.changeDisplay({ view: 'frame', theme: 'light' });
  page.presentSlide(0);
  expect(page.state()).toMatchObject({
    overlays: [long],
    display: { view: 'explore', panel: 'power', theme: 'light' },
  });
});

test('presenting stays on its slide while others move, and ends if that slide is removed', async () => {
  const page = await loadPage('a', 'b', 'c');
  page.presentSlide(1);
  page.moveSlide(2, 0);
  expect(page.state().place.slide).toBe(2);
  page.removeSlide(2);
  expect(page.state().place).toBeNull();
});

test('a file lies beside the user’s own lecture, and copying adds to that', async () => {
  const page = await loadPage('mine');
  await page.openLectureFile(new Blob([file]));
  page.present();
  expect(page.state().display.view).toBe('paper');
  expect(page.titles()).toBe('mine');
  page.copyIntoOwn(page.lectureOf(page.state().place.packed));
  expect(page.titles()).toMatch(/^mine,The antennas.*,A slip$/);
});

test('two tabs add to one lecture', async () => {
  const first = await loadPage('a');
  await loadPage('b');
  listeners[0]({ key: 'ssk-explorer lecture' });
  first.addSlide('c');
  expect((await loadPage()).titles()).toBe('a,b,c');
});

test('the 101st slide is refused, and a browser without storage still lets one work', async () => {
  vi.stubGlobal('localStorage', undefined);
  const page = await loadPage(...Array(101).fill('a'));
  expect(page.lectureOf(null).slides).toHaveLength(100);
  expect(page.state().notices).toEqual([expect.stringContaining('at most 100 slides')]);
  expect(page.useOwn.getState().isStored).toBe(false);
});
