import { refuseIfTooLarge, type Lecture, type LectureReading, type Slide } from '../../files/lecture/lecture';
import { readLectureFile } from '../../files/lecture/lectureFile';
import { packLecture, unpackLecture } from '../../files/lecture/packedLecture';
import { inMode, type Display } from '../../settings/display';
import { withLecture } from '../../settings/lectureKeys';
import { describeRepair, readLink, writeWholeLink, type Scene } from '../../settings/permalink';
import { attempt, messageOf, Refusal } from '../../settings/refusal';
import { addressOf, announce, useStore } from '../store';
import { useSelection } from './selection';
import { editLecture, NO_LECTURE, useOwn, withId } from './ownLecture';

const { getState, setState } = useStore;

let lastUnpacked: { packed: string; lecture: Lecture } | undefined;

/** The lecture that a place names: one that has been opened, or for null the user's own. */
export function lectureOf(packed: string | null): Lecture {
  if (packed === null) return useOwn.getState().lecture;
  if (lastUnpacked?.packed !== packed) {
    const reading = attempt(() => unpackLecture(packed));
    lastUnpacked = { packed, lecture: reading instanceof Refusal ? NO_LECTURE : reading.lecture };
  }
  return lastUnpacked.lecture;
}

function selectedLecture(): string | null {
  const { opened, showsOpened } = useSelection.getState();
  return showsOpened ? opened : null;
}

/** A view as a slide keeps it. The size of type and the theme belong to the room, not to the slide. */
function asSlide(scene: Scene, theme: Display['theme']): Scene {
  return { ...scene, display: { ...inMode(scene.display, 'normal'), theme } };
}

export function slideLinkOf(scene: Scene): string {
  return writeWholeLink(asSlide(scene, 'auto'));
}

export function lectureLink(lecture: Lecture): string {
  return addressOf(withLecture('#v=1', { packed: packLecture(lecture), slide: 0 }));
}

function viewOf({ link }: Slide): Partial<ReturnType<typeof getState>> {
  const { scene, problems } = readLink(link);
  return {
    ...asSlide(scene, getState().display.theme),
    notices: problems.map(describeRepair),
    highlighted: null,
  };
}

/** Presents a slide of the selected lecture, as it was saved. */
export function presentSlide(at: number): void {
  const packed = selectedLecture();
  const slide = lectureOf(packed).slides.at(at);
  if (slide) setState({ ...viewOf(slide), place: { packed, slide: at, isCovered: slide.askFirst } });
}

/** Puts a slide's view on the screen as it was saved, whether presenting or not. */
export function showSlide(at: number): void {
  if (getState().place) return presentSlide(at);
  setState(viewOf(lectureOf(selectedLecture()).slides[at]));
  useSelection.setState({ current: at });
}

/** From the drawer a lecture starts over. Otherwise it goes on where it was left. */
export function present(): void {
  const { isDrawerOpen, current } = useSelection.getState();
  useSelection.setState({ isDrawerOpen: false });
  presentSlide(isDrawerOpen ? 0 : (current ?? 0));
}

export function uncover(): void {
  setState(({ place }) => ({ place: place && { ...place, isCovered: false } }));
}

/** Adds the view on the screen to the end of the user's own lecture. */
export function addSlide(title: string): void {
  const { slides } = useOwn.getState().lecture;
  const slide = withId({ title, note: '', askFirst: false, link: slideLinkOf(getState()) });
  if (!editLecture({ slides: [...slides, slide] })) return;
  if (getState().place?.packed) setState({ place: null });
  useSelection.setState({ isDrawerOpen: true, showsOpened: false, current: slides.length, added: slide.id });
}

/** Adds a lecture's slides after the user's own. */
export function copyIntoOwn({ title, slides }: Lecture): void {
  const own = useOwn.getState().lecture;
  if (!editLecture({ title: own.title || title, slides: [...own.slides, ...slides.map(withId)] })) return;
  setState({ place: null });
  useSelection.setState({ showsOpened: false, current: null });
}

function refuseIfEmpty(reading: LectureReading): LectureReading {
  if (reading.lecture.slides.length > 0) return reading;
  throw new Refusal(['This lecture has no slides.', ...reading.problems.slice(0, 1)].join(' '));
}

/** Unpacks and presents the lecture of a newly opened link. */
export function openArrival(): void {
  const { arrival, notices } = getState();
  if (!arrival) return;
  const reading = attempt(() => refuseIfEmpty(unpackLecture(arrival.packed)));
  if (reading instanceof Refusal)
    return setState({
      ...(!arrival.hasView && readLink('').scene),
      arrival: null,
      notices: [reading.message],
    });
  const { lecture, problems } = reading;
  const at = Math.min(arrival.slide, lecture.slides.length - 1);
  const view = arrival.hasView && at === arrival.slide ? { notices } : viewOf(lecture.slides[at]);
  const missing =
    at < arrival.slide ? [`This lecture has no slide ${arrival.slide + 1}; showing its last.`] : [];
  setState({
    ...view,
    arrival: null,
    place: { packed: arrival.packed, slide: at, isCovered: lecture.slides[at].askFirst },
    notices: [...problems, ...missing, ...(view.notices ?? [])],
  });
}

/** The file becomes the user's own lecture only if they have none. */
export async function openLectureFile(file: Blob): Promise<void> {
  try {
    refuseIfTooLarge(file.size);
    const { lecture, problems } = refuseIfEmpty(readLectureFile(await file.text()));
    setState({ place: null, notices: problems });
    useSelection.setState({ isDrawerOpen: true });
    if (useOwn.getState().lecture.slides.length === 0) copyIntoOwn(lecture);
    else useSelection.setState({ opened: packLecture(lecture), showsOpened: true, current: null });
  } catch (error) {
    announce([messageOf(error)]);
  }
}
