import { create } from 'zustand';
import { refuseIfTooLarge, refuseIfTooMany, type Lecture, type Slide } from '../../files/lecture/lecture';
import { readLectureFile, writeLectureFile } from '../../files/lecture/lectureFile';
import { attempt, Refusal } from '../../settings/refusal';
import { announce, useStore } from '../store';
import { useSelection } from './selection';
import { storedLecture, storeLecture, watchStorage } from './storage';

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
  isStored: boolean;
}

const MOST_UNDOS = 200;
export const NO_LECTURE: OwnLecture = { title: '', slides: [] };

let lastId = 0;
export const withId = (slide: Slide): OwnSlide => ({ ...slide, id: ++lastId });

function restore(): OwnLecture {
  const file = storedLecture();
  if (file === null) return NO_LECTURE;
  const reading = attempt(() => readLectureFile(file));
  if (!(reading instanceof Refusal))
    return { ...reading.lecture, slides: reading.lecture.slides.map(withId) };
  announce([`The lecture kept in this browser cannot be read. ${reading.message}`]);
  return NO_LECTURE;
}

export const useOwn = create<Own>(() => ({
  lecture: restore(),
  past: [],
  future: [],
  typedInto: null,
  isStored: true,
}));

const { getState, setState } = useOwn;

/** Keeps the selection, and a lecture being presented, on the same slide while others move around it. */
useOwn.subscribe(({ lecture: { slides } }, { lecture: before }) => {
  const moved = (at: number): number => slides.findIndex(({ id }) => id === before.slides[at]?.id);
  const { current, showsOpened } = useSelection.getState();
  const { place } = useStore.getState();
  useSelection.setState({ hasOwn: slides.length > 0 });
  if (!showsOpened && current !== null)
    useSelection.setState({ current: moved(current) < 0 ? null : moved(current) });
  if (place?.packed !== null || moved(place.slide) === place.slide) return;
  useStore.setState({ place: moved(place.slide) < 0 ? null : { ...place, slide: moved(place.slide) } });
});

// Without this, the next edit here would write over what another tab has added.
watchStorage(() => {
  const { lecture, past } = getState();
  const { title, slides } = restore();
  const kept = slides.map((slide, i) => ({ ...slide, id: lecture.slides[i]?.id ?? slide.id }));
  setState({
    lecture: { title, slides: kept },
    past: [...past, lecture].slice(-MOST_UNDOS),
    future: [],
    typedInto: null,
  });
});

function keep(own: Omit<Own, 'isStored'>): void {
  const file = own.lecture.slides.length > 0 ? writeLectureFile(own.lecture) : null;
  setState({ ...own, isStored: storeLecture(file) });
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
  const typed = ['title', 'note'].find((name) => name in change);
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
  if (last) keep({ lecture: last, past: past.slice(0, -1), future: [...future, lecture], typedInto: null });
}

export function redo(): void {
  const { lecture, past, future } = getState();
  const next = future.at(-1);
  if (next) keep({ lecture: next, past: [...past, lecture], future: future.slice(0, -1), typedInto: null });
}
