import { create } from 'zustand';
import { useStore } from '../store';
import { storedLecture } from './storage';

/** The little that the first screen knows of lectures. The rest loads on demand. */
interface Selection {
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

export const useSelection = create<Selection>(() => ({
  isDrawerOpen: false,
  hasOwn: storedLecture() !== null,
  opened: null,
  showsOpened: false,
  current: null,
  added: null,
}));

// Back and a reload also move the place, so the selection follows the store.
useStore.subscribe(({ place }, before) => {
  if (!place || place === before.place) return;
  const { packed, slide } = place;
  useSelection.setState(({ opened }) => ({
    opened: packed ?? opened,
    showsOpened: packed !== null,
    current: slide,
  }));
});

export const hasLecture = ({ hasOwn, showsOpened }: Selection): boolean => hasOwn || showsOpened;
