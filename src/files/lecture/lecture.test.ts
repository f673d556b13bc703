import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designOf } from '../../settings/feasibility';
import { splitOffLecture } from '../../settings/lectureKeys';
import { readLink } from '../../settings/permalink';
import { attempt, Refusal } from '../../settings/refusal';
import { readLectureFile, writeLectureFile } from './lectureFile';
import { packLecture, unpackLecture } from './packedLecture';

const file = readFileSync('fixtures/lecture-v1.json', 'utf8');
const frozen = JSON.parse(file);
const expected = {
  title: frozen.title,
  slides: frozen.slides.map((slide) => ({ note: '', askFirst: false, ...slide })),
};

const lectureOf = (count) => ({
  title: 'Many',
  slides: Array.from({ length: count }, (_, i) => ({
    title: `Slide ${i ** 5}`,
    note: '',
    askFirst: false,
    link: `#v=1&seed=${i ** 3}`,
  })),
});
const fileWith = (change) => JSON.stringify({ ...frozen, ...change });

test('the file of version 1 is read as it was frozen, and written in the current format', () => {
  expect(readLectureFile(file)).toEqual({ lecture: expected, problems: [] });
  expect(JSON.parse(writeLectureFile(expected))).toEqual({ ...frozen, version: 3 });
});

// The frozen link was made from the documented format with Python's zlib.
test('the link of version 1 holds the same lecture, even after a mail program has wrapped it', () => {
  const link = readFileSync('fixtures/lecture-link-v1.txt', 'utf8').trim();
  for (const given of [link, `${link.slice(0, 70)}%0D%0A${link.slice(70)}.`]) {
    const { keys, rest } = splitOffLecture(given);
    expect([keys.slide, rest]).toEqual([1, '#v=1']);
    expect(unpackLecture(keys.packed)).toEqual({ lecture: expected, problems: [] });
  }
});

test('any text comes back from a link and from a file', () => {
  const text = fc.string({ unit: 'binary', maxLength: 40 });
  const slide = fc.record({
    title: text,
    note: text,
    askFirst: fc.boolean(),
    link: text.map((keys) => `#${keys}`),
  });
  fc.assert(
    fc.property(fc.record({ title: text, slides: fc.array(slide, { minLength: 1 }) }), (lecture) => {
      expect(packLecture(lecture)).toMatch(/^[\w-]+$/);
      expect(unpackLecture(packLecture(lecture))).toEqual({ lecture, problems: [] });
      expect(readLectureFile(writeLectureFile(lecture))).toEqual({ lecture, problems: [] });
    }),
    { seed: 1 },
  );
});

test('a link cut anywhere keeps the slides before the cut, and says how many', () => {
  const whole = lectureOf(10);
  const packed = packLecture(whole);
  const counts = new Set();
  for (let length = 0; length < packed.length - 4; length++) {
    const reading = attempt(() => unpackLecture(packed.slice(0, length)));
    const slides = reading.lecture?.slides ?? [];
    counts.add(slides.length);
    expect(slides).toEqual(whole.slides.slice(0, slides.length));
    expect(reading.message ?? reading.problems[0]).toMatch(
      slides.length > 0 ? `cut off: ${slides.length} of its 10 slides` : 'cut off, and no slide',
    );
  }
  expect(counts.size).toBe(10);
});

test('a wrong character anywhere never yields a slide that was not sent, nor a silent loss', () => {
  const whole = lectureOf(10);
  const packed = packLecture(whole);
  let mostKept = 0;
  for (let at = 0; at < packed.length; at++) {
    const reading = attempt(() =>
      unpackLecture(packed.slice(0, at) + (packed[at] === 'A' ? 'z' : 'A') + packed.slice(at + 1)),
    );
    if (reading instanceof Refusal) continue;
    const { slides } = reading.lecture;
    expect(whole.slides).toEqual(expect.arrayContaining(slides));
    if (slides.length === 10) continue;
    expect(reading.problems[0]).toMatch('damaged');
    if (at < packed.length / 2) mostKept = Math.max(mostKept, slides.length);
  }
  expect(mostKept).toBe(9);
});

test('100 slides are read; 101, or more than 1 MB, are refused', () => {
  expect(unpackLecture(packLecture(lectureOf(100))).lecture.slides).toHaveLength(100);
  expect(() => unpackLecture(packLecture(lectureOf(101)))).toThrow('at most 100 slides');
  expect(() => readLectureFile(writeLectureFile(lectureOf(101)))).toThrow('at most 100 slides');
  const ofSize = (bytes) => deflateRawSync(Buffer.alloc(bytes, 'a')).toString('base64url');
  expect(() => unpackLecture(ofSize(1_000_000))).toThrow('damaged');
  expect(() => unpackLecture(ofSize(1_000_001))).toThrow('at most 1 MB');
  expect(() => readLectureFile(fileWith({ title: 'é'.repeat(500_000) }))).toThrow('at most 1 MB');
});

test('a file edited by hand keeps what it can, and names the rest', () => {
  const slides = [
    { title: 7, link: 'https://example.org/ssk/#v=1&nt=5' },
    null,
    { note: 'x'.repeat(2001), link: '#', notes: '' },
  ];
  const { lecture, problems } = readLectureFile(fileWith({ version: 4, slides }));
  expect(lecture.slides).toMatchObject([{ title: '7', link: '#v=1&nt=5' }, { note: 'x'.repeat(2000) }]);
  expect(problems).toEqual(
    [/version 4 is newer/, /Slide 2 has no link/, /Slide 3 .* “notes”/, /note of slide 3 is cut/].map(
      (cause) => expect.stringMatching(cause),
    ),
  );
  expect(() => readLectureFile(file.slice(0, 99))).toThrow('not valid JSON');
  expect(() => readLectureFile('[1]')).toThrow('not a lecture');
});

const read = (name) => readFileSync(`fixtures/${name}`, 'utf8');

test.each([
  ['lecture-v1-plain-notes.json', 'lecture-link-v1-plain-notes.txt'],
  ['lecture-v2.json', 'lecture-link-v2.txt'],
  ['lecture-v3.json', 'lecture-link-v3.txt'],
])('%s and its link open whole', (name, link) => {
  const { title, slides } = JSON.parse(read(name));
  const lecture = { title, slides: slides.map((slide) => ({ note: '', askFirst: false, ...slide })) };
  expect(readLectureFile(read(name))).toEqual({ lecture, problems: [] });
  expect(unpackLecture(splitOffLecture(read(link).trim()).keys.packed)).toEqual({ lecture, problems: [] });
  expect(JSON.parse(writeLectureFile(lecture)).slides).toEqual(slides);
});

test('the file of version 3 is written as it was frozen', () =>
  expect(writeLectureFile(readLectureFile(read('lecture-v3.json')).lecture)).toBe(read('lecture-v3.json')));

test('the example is an ordinary file, and each of its links reads without repair', () => {
  const { lecture, problems } = readLectureFile(
    readFileSync('examples/index-modulation.lecture.json', 'utf8'),
  );
  const links = lecture.slides.flatMap(({ link }) => link ?? []);
  expect(links.length).toBeGreaterThan(5);
  expect(links.filter((link) => !link.startsWith('#v=2&'))).toEqual([]);
  expect([...problems, ...links.flatMap((link) => readLink(link).problems)]).toEqual([]);
});

test('the answer to the example’s problem is true of its figure', () => {
  const { slides } = JSON.parse(readFileSync('examples/index-modulation.lecture.json', 'utf8'));
  const { link, answer } = slides.find(({ keepFigure }) => keepFigure);
  const { settings } = readLink(link).scene;
  const [gssk, own] = ['gssk', 'ee-hssk'].map((scheme) => designOf({ ...settings, scheme }).power);
  expect(answer).toContain(
    `(${gssk}/${own.toFixed(2)}) \\approx ${(10 * Math.log10(gssk / own)).toFixed(1)}`,
  );
});
