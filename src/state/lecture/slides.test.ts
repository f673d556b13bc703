import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { unpackLecture } from '../../files/lecture/packedLecture';
import { splitOffLecture } from '../../settings/lectureKeys';

const file = readFileSync('fixtures/lecture-v1.json', 'utf8');
const [OWN, OLDER] = ['ssk-explorer own lecture', 'ssk-explorer lecture'];
let stored, listeners, isFull;

beforeEach(() => {
  [listeners, isFull] = [[], () => false];
  stored = Object.create({
    getItem: (key) => stored[key] ?? null,
    setItem(key, value) {
      if (isFull(key)) throw new Error('Quota exceeded');
      stored[key] = value;
    },
    removeItem: (key) => delete stored[key],
  });
  vi.stubGlobal('addEventListener', (_, listener) => listeners.push(listener));
  vi.stubGlobal('location', { href: 'https://example.org/' });
  vi.stubGlobal('localStorage', stored);
});
afterEach(() => void vi.unstubAllGlobals());

/** Starts the page afresh, with the browser's storage as it is. */
async function loadPage(...titles) {
  vi.resetModules();
  const page = {
    ...(await import('../store')),
    ...(await import('./commands')),
    ...(await import('./ownLecture')),
    ...(await import('./slides')),
    ...(await import('../historyEntry')),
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
  page.present();
  expect(page.state()).toMatchObject({
    overlays: [long],
    display: { view: 'explore', panel: 'power', theme: 'light' },
  });
});

test('presenting stays on its slide while others move, and ends if that slide is removed', async () => {
  const page = await loadPage('a', 'b', 'c');
  page.present();
  page.showSlide(1);
  page.moveSlide(2, 0);
  expect(page.state().position.slide).toBe(2);
  page.removeSlide(2);
  expect(page.state().position).toMatchObject({ slide: null, isPresented: false });
});

test('a file lies beside the user’s own lecture, and copying adds to that', async () => {
  const page = await loadPage('mine');
  await page.openLectureFile(new Blob([file]));
  page.present();
  expect(page.state().display.view).toBe('paper');
  expect(page.titles()).toBe('mine');
  page.copyIntoOwn(page.lectureOf(page.state().position.opened));
  expect(page.titles()).toMatch(/^mine,The antennas.*,A slip$/);
});

test('a file that an editor saved as UTF-16 opens', async () => {
  const page = await loadPage();
  await page.openLectureFile(new Blob([Buffer.from(`\ufeff${file}`, 'utf16le')]));
  expect(page.lectureOf(null).slides).toMatchObject(JSON.parse(file).slides);
});

test('two tabs add to one lecture', async () => {
  const first = await loadPage('a');
  await loadPage('b');
  listeners[0]({ key: OWN });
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

const originalsOf = (page) => page.useOwn.getState().originals;

test.each(['lecture-v1-plain-notes.json', 'lecture-v2.json'])(
  '%s, as a released version stored and saved it, is migrated whole and left as it is',
  async (name) => {
    const old = (stored[OLDER] = readFileSync(`fixtures/${name}`, 'utf8'));
    stored['ssk-explorer saved lecture'] = crc32(old).toString(16).padStart(8, '0');
    const page = await loadPage();
    expect(page.lectureOf(null)).toMatchObject({ slides: JSON.parse(old).slides });
    expect(page.state()).toMatchObject({ hasOwnSlides: true, notices: [] });
    expect(page.fileStatusOf(page.useOwn.getState())).toBe('current');
    page.editLecture(page.NO_LECTURE);
    expect([(await loadPage()).titles(), stored[OLDER]]).toEqual(['', old]);
  },
);

test('what a tab of an older release then writes spoils nothing, and is offered as a file', async () => {
  stored[OLDER] = readFileSync('fixtures/lecture-v2.json', 'utf8');
  vi.resetModules();
  await import('../store');
  stored[OLDER] = file;
  const page = await loadPage();
  expect(page.titles()).toBe('The optimum,And at $5?,As a table');
  expect(originalsOf(page)).toEqual([{ file, reason: expect.stringContaining('older version') }]);
  page.discardOriginal(originalsOf(page)[0]);
  expect(originalsOf(await loadPage())).toEqual([]);
});

const withSlides = (slides, version = 2) => JSON.stringify({ ...JSON.parse(file), version, slides });
const TEXT = { title: 'kept', text: 'a' };

describe.each([OWN, OLDER])('a lecture under “%s”', (key) => {
  test.each([
    ['cut short', file.slice(0, 200), /not valid JSON/, 'new'],
    ['with a damaged slide', withSlides([TEXT, { title: 'b' }]), /Slide 2 has no link/, 'kept,new'],
    ['from a later release', withSlides([{ ...TEXT, film: 'b' }], 99), /version 99.*“film”/, 'kept,new'],
  ])('%s is named, and outlasts edits and reloads until it is discarded', async (_, text, cause, titles) => {
    stored[key] = text;
    expect((await loadPage('new')).state().notices).toEqual([expect.stringMatching(cause)]);
    const page = await loadPage();
    expect([page.titles(), originalsOf(page)]).toMatchObject([titles, [{ file: text }]]);
    page.discardOriginal(originalsOf(page)[0]);
    expect(originalsOf(await loadPage())).toEqual([]);
  });
});

test('with no room for a backup, an unread lecture is not written over', async () => {
  stored[OWN] = '{"format';
  isFull = (key) => key !== OWN;
  const page = await loadPage('new');
  expect([stored[OWN], page.useOwn.getState().isStored]).toEqual(['{"format', false]);
});

test('a title typed before the first slide outlasts a reload, and is not yet a lecture to present', async () => {
  (await loadPage()).editLecture({ title: 'Week 7' });
  const page = await loadPage();
  expect([page.lectureOf(null).title, page.state().hasOwnSlides]).toEqual(['Week 7', false]);
});

test('the open editor stays on its slide while another tab reorders, edits and removes', async () => {
  const first = await loadPage('a', 'b', 'c');
  first.showSlide(0);
  const second = await loadPage();
  const openAfter = (act) => {
    act();
    listeners[0]({ key: OWN });
    return first.lectureOf(null).slides[first.state().position.slide]?.title;
  };
  expect(openAfter(() => second.moveSlide(0, 2))).toBe('a');
  expect(openAfter(() => second.editSlide(2, { title: 'A' }))).toBe('A');
  expect(openAfter(() => second.removeSlide(0))).toBe('A');
  expect(openAfter(() => second.removeSlide(1))).toBeUndefined();
});

test('the browser is asked once to keep the lecture, and changes since the last file are known', async () => {
  const persist = vi.fn();
  vi.stubGlobal('navigator', { storage: { persist } });
  let page = await loadPage('a', 'b');
  const status = () => page.fileStatusOf(page.useOwn.getState());
  expect([persist.mock.calls.length, status()]).toEqual([1, 'none']);
  page.markSaved(page.lectureOf(null));
  page = await loadPage();
  expect(status()).toBe('current');
  page.removeSlide(0);
  expect(status()).toBe('behind');
  page.undo();
  expect(status()).toBe('current');
});

const slideIn = (link) => {
  const { keys } = splitOffLecture(link.slice(link.indexOf('#')));
  return keys && unpackLecture(keys.packed).lecture.slides[keys.slide];
};

/** Presents the question of the frozen lecture, as the user's own or as another's. */
async function ask(whose) {
  const page = await loadPage(...(whose === 'own' ? [] : ['mine']));
  await page.openLectureFile(new Blob([file]));
  page.present();
  page.showSlide(1);
  return page;
}

describe.each(['own', 'another’s'])('a covered slide of %s lecture', (whose) => {
  test.each([
    ['staying', () => {}],
    ['Esc', (page) => page.togglePresenting()],
    ['A', (page) => page.addSlide('stray')],
    ['switching lectures', (page) => page.switchLecture(false)],
    ['opening a file', (page) => page.openLectureFile(new Blob([file]))],
  ])('is still covered after %s, and so is every link to it', async (_, leave) => {
    const page = await ask(whose);
    const before = page.titles();
    await leave(page);
    const state = page.state();
    expect(state.position.cover).not.toBeNull();
    for (const link of [page.sharedLink(state), page.sharedLink(state, 'embed'), page.hashOf(state)])
      expect(slideIn(link)).toMatchObject({ title: 'Which needs less energy?', askFirst: true });
    expect(page.titles()).toBe(before);
  });
});

test('a covered question follows an edit, and stays covered when it is chosen in the drawer', async () => {
  const page = await ask('own');
  page.togglePresenting();
  page.editSlide(1, { note: 'And now?' });
  page.showSlide(1);
  expect(slideIn(page.hashOf(page.state()))).toMatchObject({ note: 'And now?', askFirst: true });
});

test('P returns to the slide as it was left, until another view or slide is opened', async () => {
  const page = await ask('own');
  page.movePosition({ cover: null });
  const afterEscAndP = (meanwhile) => {
    page.togglePresenting();
    meanwhile();
    page.resumeOrTogglePresenting();
    return page.state().position;
  };
  expect(afterEscAndP(page.toggleDrawer)).toMatchObject({ isPresented: true, slide: 1, cover: null });
  expect(afterEscAndP(() => page.changeDisplay({ view: 'sweep' })).isPresented).toBe(false);
  expect(page.state().display.mode).toBe('present');
});

test('a written answer is covered without Ask first, and a shared link keeps it', async () => {
  const page = await loadPage();
  await page.openLectureFile(new Blob([readFileSync('fixtures/lecture-v3.json')]));
  page.present();
  page.showSlide(1);
  expect(page.state().position.cover).not.toBeNull();
  expect(slideIn(page.sharedLink(page.state()))).toMatchObject({
    askFirst: false,
    answer: '$$\\log_2 8 = 3$$',
  });
});

test('an answered slide is shared as it is now, with its title and note', async () => {
  const page = await ask('own');
  page.movePosition({ cover: null });
  page.changeSettings({ nt: 9 });
  expect(slideIn(page.sharedLink(page.state()))).toEqual({
    ...JSON.parse(file).slides[1],
    askFirst: false,
    link: expect.stringContaining('&nt=9&'),
  });
});

test('a text slide does not leave an unanswered view behind it', async () => {
  const page = await loadPage();
  page.addTextSlide();
  page.changeDisplay({ view: 'explore' });
  page.changeSettings({ nt: 9 });
  page.addSlide('question');
  page.editSlide(1, { askFirst: true });
  page.present();
  page.showSlide(1);
  page.showSlide(0);
  expect(page.state()).toMatchObject({ position: { showsText: true, cover: null }, settings: { nt: 7 } });
});

test('the embed code of a presented view shows the panel that is presented', async () => {
  const page = await loadPage();
  page.togglePresenting();
  expect(page.sharedLink(page.state(), 'embed')).toMatch(/&panel=power&mode=embed$/);
});

test('a table belongs to its slide alone', async () => {
  const page = await loadPage('figure');
  page.changeDisplay({ table: ['power'] });
  page.addSlide('table');
  const tableOf = (at) => (page.showSlide(at), page.state().display.table);
  expect([0, 1, 0].map(tableOf)).toEqual([[], ['power'], []]);
});
