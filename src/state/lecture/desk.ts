import { create } from 'zustand';
import { messageOf } from '../../settings/refusal';
import { onDemand } from '../onDemand';
import { announce, changeDisplay, useStore } from '../store';
import { storedLecture } from './storage';

/** The little that the first screen knows of lectures. The rest loads on demand. */
interface Desk {
  isDrawerOpen: boolean;
  hasOwn: boolean;
  /** The lecture last opened from a link or a file, packed. It lies beside the user's own. */
  opened: string | null;
  /** The drawer and Present are on the opened lecture. */
  showsOpened: boolean;
  /** The slide last shown or added, where presenting may go on. */
  current: number | null;
  /** The id of a slide that has just been added, and waits for its title. */
  added: number | null;
}

export const useDesk = create<Desk>(() => ({
  isDrawerOpen: false,
  hasOwn: storedLecture() !== null,
  opened: null,
  showsOpened: false,
  current: null,
  added: null,
}));

// Back and a reload also move the place, so the desk follows the store.
useStore.subscribe(({ place }, before) => {
  if (!place || place === before.place) return;
  const { packed, slide } = place;
  useDesk.setState(({ opened }) => ({
    opened: packed ?? opened,
    showsOpened: packed !== null,
    current: slide,
  }));
});

const loadSlides = onDemand(() => import('./slides'));

export function withSlides(act: (slides: Awaited<ReturnType<typeof loadSlides>>) => void): void {
  loadSlides().then(act, (error: unknown) => announce([`The lecture did not load: ${messageOf(error)}`]));
}

export function toggleDrawer(): void {
  useDesk.setState(({ isDrawerOpen }) => ({ isDrawerOpen: !isDrawerOpen }));
}

export const hasLecture = ({ hasOwn, showsOpened }: Desk): boolean => hasOwn || showsOpened;

export function presentLecture(): void {
  withSlides(({ present }) => present());
}

/** Presents the lecture if its drawer is open, and otherwise the view; or stops presenting either. */
export function togglePresenting(): void {
  const { place, display } = useStore.getState();
  const desk = useDesk.getState();
  if (place) useStore.setState({ place: null });
  else if (display.mode === 'present') changeDisplay({ mode: 'normal' });
  else if (desk.isDrawerOpen && hasLecture(desk)) presentLecture();
  else changeDisplay({ mode: 'present' });
}
