import { create } from 'zustand';
import { checksumOf } from '../../files/lecture/checksum';
import {
  alone,
  coverageOf,
  refuseIfTooLarge,
  refuseIfTooMany,
  writeSlide,
  type Lecture,
  type Slide,
} from '../../files/lecture/lecture';
import { writeLectureFile } from '../../files/lecture/lectureFile';
import { packLecture } from '../../files/lecture/packedLecture';
import { attempt, Refusal } from '../../settings/refusal';
import { announce, movePosition, useStore } from '../store';
import { readStored, removeOriginal, storedOriginals, storeOwn, type Original } from './originals';
import { askToPersist, ownFile, store, stored, watchStorage } from './storage';

/** The id follows a slide through edits and moves. It is not saved. */
export type OwnSlide = Slide & { id: number };

export interface OwnLecture extends Lecture {
  slides: readonly OwnSlide[];
}

interface Own {
  lecture: OwnLecture;
  /** What Undo and Redo lead to, the nearest last. */
  past: readonly OwnLecture[];
  future: readonly OwnLecture[];
  /** The text that the last edit typed into. One undo takes back all that typing. */
  typedInto: string | null;
  /** The id of a slide that has just been added, and waits for its title. */
  added: number | null;
  isStored: boolean;
  originals: readonly Original[];
  /** Of the file that was last saved or opened. */
  savedChecksum: string | null;
}

const MOST_UNDOS = 200;
export const NO_LECTURE: OwnLecture = { title: '', slides: [] };

let lastId = 0;
export const withId = (slide: Slide): OwnSlide => ({ ...slide, id: ++lastId });

function restore(): OwnLecture {
  const { title, slides } = readStored(ownFile()).lecture;
  return { title, slides: slides.map(withId) };
}

const checksumOfLecture = (lecture: Lecture): string => checksumOf(writeLectureFile(lecture));

/** A file that an older release saved is still current, though this one would write it in another format. */
function restoreSavedChecksum(): string | null {
  const [file, saved] = [ownFile(), stored('saved')];
  return file !== null && checksumOf(file) === saved ? checksumOfLecture(readStored(file).lecture) : saved;
}

export const useOwn = create<Own>(() => ({
  lecture: restore(),
  past: [],
  future: [],
  typedInto: null,
  added: null,
  isStored: true,
  originals: [],
  savedChecksum: restoreSavedChecksum(),
}));

const { getState, setState } = useOwn;

/** Lists the originals for the drawer, and tells of any that are new to this page. */
function announceOriginals(): void {
  const known = getState().originals.map(({ reason }) => reason);
  const originals = storedOriginals();
  const news = originals.filter(({ reason }) => !known.includes(reason));
  setState({ originals });
  if (news.length > 0)
    announce(news.map(({ reason }) => `${reason} The original is kept: save it under Lecture.`));
}
announceOriginals();

/** A cover holds a copy of its slide, which has to follow an edit. */
function coverAfterEdit(cover: string, before: OwnLecture, after: OwnLecture): string | null {
  const changed = before.slides.filter((slide) => !after.slides.includes(slide));
  const covered = changed.find((slide) => packLecture(alone(slide)) === cover);
  const edited = after.slides.find(({ id }) => id === covered?.id);
  return edited ? coverageOf(edited) && packLecture(alone(edited)) : cover;
}

/** The one way in which the lecture changes. The position stays on its slide while others move around it. */
function replace(own: Pick<Own, 'lecture'> & Partial<Own>): void {
  const { slide, showsOpened, cover } = useStore.getState().position;
  const id = slide === null ? undefined : getState().lecture.slides.at(slide)?.id;
  const at = own.lecture.slides.findIndex((each) => each.id === id);
  if (cover && !showsOpened) movePosition({ cover: coverAfterEdit(cover, getState().lecture, own.lecture) });
  setState({ typedInto: null, ...own });
  useStore.setState({ hasOwnSlides: own.lecture.slides.length > 0 });
  if (!showsOpened && slide !== null && at !== slide) movePosition({ slide: at < 0 ? null : at });
}

/** Slides from another tab take the ids of those here: of the same slide if it moved, or else of its place. */
function withKnownIds(slides: readonly OwnSlide[], known: readonly OwnSlide[]): OwnSlide[] {
  const contentOf = (slide: Slide): string => JSON.stringify(writeSlide(slide));
  const free = new Map(known.map((slide) => [slide.id, contentOf(slide)]));
  const take = (id: number | undefined): number | undefined =>
    id !== undefined && free.delete(id) ? id : undefined;
  const takeSame = (content: string): number | undefined =>
    take([...free].find(([, each]) => each === content)?.[0]);
  const unchanged = slides.map((slide, i) =>
    free.get(known[i]?.id) === contentOf(slide) ? take(known[i].id) : undefined,
  );
  const moved = slides.map((slide, i) => unchanged[i] ?? takeSame(contentOf(slide)));
  return slides.map((slide, i) => ({ ...slide, id: moved[i] ?? take(known[i]?.id) ?? slide.id }));
}

// Without this, the next edit here would write over what another tab has added.
watchStorage(['own'], () => {
  const { lecture, past } = getState();
  const { title, slides } = restore();
  replace({
    lecture: { title, slides: withKnownIds(slides, lecture.slides) },
    past: [...past, lecture].slice(-MOST_UNDOS),
    future: [],
  });
  announceOriginals();
});
watchStorage(['older', 'migrated'], announceOriginals);
watchStorage(['saved'], () => setState({ savedChecksum: stored('saved') }));

function keep(own: Pick<Own, 'lecture' | 'past' | 'future'> & Partial<Own>): void {
  replace({ ...own, isStored: storeOwn(writeLectureFile(own.lecture)) });
  // Firefox's question would interrupt the typing of a first title.
  if (own.lecture.slides.length > 0) void askToPersist();
}

export function discardOriginal(original: Original): void {
  removeOriginal(original, writeLectureFile(getState().lecture));
  setState({ originals: storedOriginals() });
}

/** Notes that the user has a file of this lecture. */
export function markSaved(lecture: Lecture): void {
  const savedChecksum = checksumOfLecture(lecture);
  store('saved', savedChecksum);
  setState({ savedChecksum });
}

export function fileStatusOf({ lecture, savedChecksum }: Own): 'none' | 'behind' | 'current' {
  if (savedChecksum === null) return 'none';
  return savedChecksum === checksumOfLecture(lecture) ? 'current' : 'behind';
}

/** Says whether the edit was made. One that would pass a limit is announced instead. */
export function editLecture(change: Partial<OwnLecture>, typedInto: string | null = null): boolean {
  const before = getState();
  const lecture = { ...before.lecture, ...change };
  const refusal = attempt(() => {
    refuseIfTooMany(lecture.slides.length);
    refuseIfTooLarge(new Blob([writeLectureFile(lecture)]).size);
  });
  if (refusal instanceof Refusal) {
    announce([refusal.message]);
    return false;
  }
  const isSameTyping = typedInto !== null && typedInto === before.typedInto;
  const past = isSameTyping ? before.past : [...before.past, before.lecture].slice(-MOST_UNDOS);
  keep({ lecture, past, future: [], typedInto });
  return true;
}

export function editSlide(at: number, change: Partial<Slide>): void {
  const { slides } = getState().lecture;
  const typed = ['title', 'note', 'text', 'answer'].find((name) => name in change);
  editLecture(
    { slides: slides.with(at, { ...slides[at], ...change }) },
    typed ? `${typed} ${slides[at].id}` : null,
  );
}

export function moveSlide(from: number, to: number): void {
  const { slides } = getState().lecture;
  if (to !== from && to in slides)
    editLecture({ slides: slides.toSpliced(from, 1).toSpliced(to, 0, slides[from]) });
}

export function removeSlide(at: number): void {
  editLecture({ slides: getState().lecture.slides.toSpliced(at, 1) });
}

export function undo(): void {
  const { lecture, past, future } = getState();
  const last = past.at(-1);
  if (last) keep({ lecture: last, past: past.slice(0, -1), future: [...future, lecture] });
}

export function redo(): void {
  const { lecture, past, future } = getState();
  const next = future.at(-1);
  if (next) keep({ lecture: next, past: [...past, lecture], future: future.slice(0, -1) });
}
