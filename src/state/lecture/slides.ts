import { LRUCache } from 'lru-cache';
import { decodeText } from '../../files/decodeText';
import {
  alone,
  coverageOf,
  refuseIfTooLarge,
  type Lecture,
  type LectureReading,
  type Slide,
} from '../../files/lecture/lecture';
import { readLectureFile } from '../../files/lecture/lectureFile';
import { packLecture, unpackLecture } from '../../files/lecture/packedLecture';
import { inMode, type Display } from '../../settings/display';
import { withLecture } from '../../settings/lectureKeys';
import {
  describeRepair,
  openingScene,
  readLink,
  writeLink,
  writeWholeLink,
  type Scene,
} from '../../settings/permalink';
import { attempt, messageOf, Refusal } from '../../settings/refusal';
import { addressOf, announce, movePosition, NOTHING_TO_UNDO, useStore, type State } from '../store';
import { editLecture, markSaved, NO_LECTURE, useOwn, withId } from './ownLecture';
import { isOnSlide, movedPosition, packedLectureAt, type LecturePosition } from './position';

const { getState, setState } = useStore;

/** It holds the opened lecture and a covered question. */
const unpacked = new LRUCache<string, Lecture>({
  max: 4,
  memoMethod(packed) {
    const reading = attempt(() => unpackLecture(packed));
    return reading instanceof Refusal ? NO_LECTURE : reading.lecture;
  },
});

/** A lecture that has been opened, or for null the user's own. */
export function lectureOf(packed: string | null): Lecture {
  return packed === null ? useOwn.getState().lecture : unpacked.memo(packed);
}

/** The slide whose title and note are on the screen, if any. */
export function headOf(position: LecturePosition): Slide | undefined {
  if (isOnSlide(position)) return lectureOf(packedLectureAt(position)).slides.at(position.slide ?? 0);
  return position.cover === null ? undefined : lectureOf(position.cover).slides.at(0);
}

/** The size of type and the theme belong to the room, not to the slide. */
export function slideLinkOf(scene: Scene): string {
  return writeWholeLink({ ...scene, display: { ...inMode(scene.display, 'normal'), theme: 'auto' } });
}

export function lectureLink(lecture: Lecture, mode: Display['mode'] = 'normal'): string {
  const keys = mode === 'normal' ? '#v=2' : `#v=2&mode=${mode}`;
  return addressOf(withLecture(keys, { packed: packLecture(lecture), slide: 0 }));
}

/** The link to what is seen: the view as it is now, and with a slide its title, its note and any cover. */
export function sharedLink(state: State, mode: Display['mode'] = state.display.mode): string {
  const { position, display } = state;
  const head = headOf(position);
  if (!head)
    return addressOf(
      writeLink({ ...state, display: mode === display.mode ? display : inMode(display, mode) }),
    );
  const body = position.showsText ? {} : { link: slideLinkOf(state), text: undefined };
  return lectureLink(alone({ ...head, askFirst: head.askFirst && position.cover !== null, ...body }), mode);
}

/** A slide's view as it was saved, with nothing left over from the one before. */
export function viewOf(link: string): Partial<State> {
  const { scene, problems } = readLink(link);
  const { display, slidesShown } = getState();
  const mode = display.mode === 'embed' ? 'embed' : 'normal';
  return {
    ...scene,
    display: { ...inMode(scene.display, mode), theme: display.theme },
    slidesShown: slidesShown + 1,
    notices: problems.map(describeRepair),
    ...NOTHING_TO_UNDO,
    refusedRows: null,
    leftSerForCoding: false,
    highlighted: null,
  };
}

/** The screen with a slide on it. The user's own slides open for editing with their answer, unless it is covered. */
function screenOf(before: LecturePosition, at: number): Partial<State> {
  const slide = lectureOf(packedLectureAt(before)).slides.at(at);
  if (!slide) return {};
  const question = coverageOf(slide) && packLecture(alone(slide));
  const cover = before.isPresented || before.showsOpened || before.cover === question ? question : null;
  // Behind a text the last view stays, unless it is an answer that has not been shown.
  const link = slide.link ?? (before.cover === null ? undefined : slideLinkOf(openingScene));
  return {
    ...(link !== undefined && viewOf(link)),
    position: movedPosition(before, { slide: at, showsText: slide.link === undefined, cover }),
  };
}

/** Puts a slide on the screen as it was saved, whether presenting or not. */
export function showSlide(at: number): void {
  setState(screenOf(getState().position, at));
}

/** From the drawer a lecture starts over. Otherwise it goes on where it was left. */
export function present(): void {
  const { isDrawerOpen, position } = getState();
  const at = isDrawerOpen ? 0 : (position.slide ?? 0);
  setState({ ...screenOf({ ...position, isPresented: true }, at), isDrawerOpen: false });
}

export function switchLecture(showsOpened: boolean): void {
  if (showsOpened !== getState().position.showsOpened) movePosition({ showsOpened, slide: null });
}

function append(slide: Slide): void {
  const { slides } = useOwn.getState().lecture;
  const added = withId(slide);
  if (!editLecture({ slides: [...slides, added] })) return;
  useOwn.setState({ added: added.id });
  switchLecture(false);
  movePosition({ slide: slides.length, showsText: slide.link === undefined });
  setState({ isDrawerOpen: true });
}

/** Adds what is on the screen to the end of the user's own lecture. A covered slide is not to be had. */
export function addSlide(title: string): void {
  const { position } = getState();
  if (position.cover !== null) return;
  const text = position.showsText ? headOf(position)?.text : undefined;
  append({
    title,
    note: '',
    askFirst: false,
    ...(text === undefined ? { link: slideLinkOf(getState()) } : { text }),
  });
}

export function addTextSlide(): void {
  if (getState().position.cover === null) append({ title: '', note: '', askFirst: false, text: '' });
}

/** Adds a lecture's slides after the user's own. */
export function copyIntoOwn({ title, slides }: Lecture): void {
  const own = useOwn.getState().lecture;
  if (editLecture({ title: own.title || title, slides: [...own.slides, ...slides.map(withId)] }))
    movePosition({ showsOpened: false, slide: null });
}

function refuseIfEmpty(reading: LectureReading): LectureReading {
  if (reading.lecture.slides.length > 0) return reading;
  throw new Refusal(['This lecture has no slides.', ...reading.problems.slice(0, 1)].join(' '));
}

/** Unpacks and presents the lecture of a newly opened link. */
export function openArrival(): void {
  const { arrival, notices, position } = getState();
  if (!arrival) return;
  const reading = attempt(() => refuseIfEmpty(unpackLecture(arrival.packed)));
  if (reading instanceof Refusal)
    return setState({
      ...(!arrival.hasView && openingScene),
      arrival: null,
      notices: [reading.message],
    });
  const { lecture, problems } = reading;
  const at = Math.min(arrival.slide, lecture.slides.length - 1);
  const screen = screenOf({ ...position, opened: arrival.packed, showsOpened: true, isPresented: true }, at);
  const view = arrival.hasView && at === arrival.slide ? { position: screen.position, notices } : screen;
  const missing =
    at < arrival.slide ? [`This lecture has no slide ${arrival.slide + 1}; showing its last.`] : [];
  setState({
    ...view,
    arrival: null,
    notices: [...problems, ...missing, ...(view.notices ?? [])],
  });
}

/** The file becomes the user's own lecture only if they have none. */
export async function openLectureFile(file: Blob): Promise<void> {
  try {
    refuseIfTooLarge(file.size);
    const { text, notes } = decodeText(new Uint8Array(await file.arrayBuffer()));
    const { lecture, problems } = refuseIfEmpty(readLectureFile(text));
    setState({ isDrawerOpen: true, notices: [...notes, ...problems] });
    if (useOwn.getState().lecture.slides.length > 0)
      return movePosition({ opened: packLecture(lecture), showsOpened: true, slide: null });
    copyIntoOwn(lecture);
    markSaved(lecture);
  } catch (error) {
    announce([messageOf(error)]);
  }
}
