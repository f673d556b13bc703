import { countOf } from '../../model/countOf';
import { freeText } from '../../settings/field';
import { Refusal } from '../../settings/refusal';

export const VERSION = 3;
const MOST_SLIDES = 100;
export const MOST_BYTES = 1_000_000;
export const LONGEST = { title: 200, note: 2000, text: 4000, answer: 2000 };

export interface Slide {
  title: string;
  /** A note or a question, shown under the title. */
  note: string;
  /** The results are covered until the next click. */
  askFirst: boolean;
  /** With `askFirst`, a view's figures stay in sight, without their readings. */
  keepFigure?: boolean;
  /** In Markdown. It is covered until the next click, with or without `askFirst`. */
  answer?: string;
  /** A slide has one of these: a view, as the hash of a permalink, or a text, in Markdown. */
  link?: string;
  text?: string;
}

/** What a cover hides: all the results, all but the figures, or only the written answer. */
export type Coverage = 'results' | 'readings' | 'answer';

/** Null for a slide that asks nothing. */
export function coverageOf({ askFirst, keepFigure, answer, link }: Slide): Coverage | null {
  if (askFirst) return keepFigure && link !== undefined ? 'readings' : 'results';
  return answer?.trim() ? 'answer' : null;
}

export interface Lecture {
  title: string;
  slides: readonly Slide[];
}

/** A slide on its own travels as a lecture of one slide, which keeps its title, its note and its cover. */
export const alone = (slide: Slide): Lecture => ({ title: '', slides: [slide] });

/** What could be read, and a sentence on each thing that could not. */
export interface LectureReading {
  lecture: Lecture;
  problems: string[];
}

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > MOST_BYTES) throw new Refusal('A lecture holds at most 1 MB once unpacked, and this is more.');
}

export function refuseIfTooMany(slides: number): void {
  if (slides > MOST_SLIDES)
    throw new Refusal(`A lecture holds at most ${MOST_SLIDES} slides, and this makes ${slides}.`);
}

export function fieldsOf(data: unknown): Record<string, unknown> {
  return typeof data === 'object' && data !== null ? { ...data } : {};
}

/** A slide as files and links hold it, without the fields that are at their default. */
export function writeSlide({ title, note, askFirst, keepFigure, link, text, answer }: Slide): object {
  return {
    title,
    ...(note && { note }),
    ...(askFirst && { askFirst }),
    ...(keepFigure && { keepFigure }),
    link,
    text,
    ...(answer && { answer }),
  };
}

const LECTURE_FIELDS = ['format', 'version', 'title', 'slides'];
const SLIDE_FIELDS = ['title', 'note', 'askFirst', 'keepFigure', 'link', 'text', 'answer'];

/** Checks what a file or a link held. */
export function readLecture(head: Record<string, unknown>, given: readonly unknown[]): LectureReading {
  refuseIfTooMany(given.length);
  const problems: string[] = [];
  if (typeof head.version === 'number' && head.version > VERSION)
    problems.push(`Lecture version ${head.version} is newer than this app; read as version ${VERSION}.`);

  function reportUnknown(fields: object, known: readonly string[], owner: string): void {
    const [name] = Object.keys(fields).filter((each) => !known.includes(each));
    if (name !== undefined)
      problems.push(`${owner} has an unknown field, “${name.slice(0, 40)}”, which is left out.`);
  }
  reportUnknown(head, LECTURE_FIELDS, 'The lecture');

  function readText(fields: Record<string, unknown>, name: keyof typeof LONGEST, owner: string): string {
    const value = fields[name] ?? '';
    const reading = freeText(LONGEST[name]).read(typeof value === 'string' ? value : JSON.stringify(value));
    if ('value' in reading) return reading.value;
    problems.push(`The ${name} of ${owner} is cut to ${countOf(LONGEST[name], 'character')}.`);
    return reading.nearest ?? '';
  }

  const slides = given.flatMap((data, i): Slide[] => {
    const fields = fieldsOf(data);
    const { link, text, askFirst, keepFigure } = fields;
    const hash = typeof link === 'string' && link.includes('#') ? link.slice(link.indexOf('#')) : null;
    if (hash === null && typeof text !== 'string') {
      problems.push(`Slide ${i + 1} has no link and no text, and is left out.`);
      return [];
    }
    if (hash !== null && text !== undefined)
      problems.push(`Slide ${i + 1} has both a link and a text; the text is left out.`);
    reportUnknown(fields, SLIDE_FIELDS, `Slide ${i + 1}`);
    const read = (name: keyof typeof LONGEST): string => readText(fields, name, `slide ${i + 1}`);
    const answer = read('answer');
    const words = {
      title: read('title'),
      note: read('note'),
      askFirst: askFirst === true,
      ...(keepFigure === true && { keepFigure }),
      ...(answer && { answer }),
    };
    return [hash === null ? { ...words, text: read('text') } : { ...words, link: hash }];
  });
  return { lecture: { title: readText(head, 'title', 'the lecture'), slides }, problems };
}
