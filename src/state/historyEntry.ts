import { withLecture } from '../settings/lectureKeys';
import { readOverlay, writeOverlay, type Overlay } from '../settings/overlays';
import { unlinkedAlphabets, unlinkedOverlays, writeLink, writeWholeLink } from '../settings/permalink';
import type { Settings } from '../settings/settings';
import { isOnSlide, packedOf, type Place } from './lecture/place';
import type { State } from './store';

/** What one step of the tab's history holds. It outlasts Back, a reload and a new release. */
export interface Entry {
  hash: string;
  /** All the overlays, where the hash cannot hold them all. */
  overlays: readonly Overlay[] | null;
  /** The link with all its alphabets, where the hash cannot hold them all. */
  wholeLink: string | null;
  place: SavedPlace | null;
  cover: string | null;
  unlinked: Unlinked;
}

/** What the page remembers and a link does not say, since a link holds settings as they take effect. */
export interface Unlinked {
  /** M and d_min may exceed what N_T allows for now, and a rate waits behind a power limit. */
  settings: Pick<Settings, 'rf' | 'dmin' | 'rate'>;
  leftSerForCoding: boolean;
  refusedRows: string | null;
}

/** The slides are not kept here: the user's own are in storage, and others' are in the hash. */
type SavedPlace = Pick<Place, 'slide'> &
  Partial<Pick<Place, 'showsOpened' | 'isPresented' | 'showsText'>> & {
    /** Only released versions write this, in place of the three before it and of `cover`. */
    isCovered?: boolean;
  };

/** Another release may read this, so overlays are kept as text, in the form that links have frozen. */
interface SavedState {
  stamp: number;
  overlays: string[] | null;
  wholeLink: string | null;
  place: SavedPlace | null;
  cover: string | null;
  unlinked: Unlinked;
}

const savedState = (): Partial<SavedState> | null => history.state as Partial<SavedState> | null;

/** The hash of the screen. It holds another's lecture while that is shown, and otherwise any covered question. */
export function hashOf(scene: State): string {
  const { place } = scene;
  const packed = isOnSlide(place) ? packedOf(place) : null;
  if (packed !== null) return withLecture(writeLink(scene), { packed, slide: place.slide ?? 0 });
  return place.cover ? withLecture(writeLink(scene), { packed: place.cover, slide: 0 }) : writeLink(scene);
}

export function entryOf(scene: State): Entry {
  const {
    place,
    settings: { rf, dmin, rate },
    leftSerForCoding,
    refusedRows,
  } = scene;
  const { slide, showsOpened, isPresented, showsText, cover } = place;
  const unlinked = unlinkedOverlays(scene);
  const linked = scene.overlays.filter((overlay) => !unlinked.includes(overlay));
  return {
    hash: hashOf(scene),
    overlays: unlinked.length > 0 ? scene.overlays : null,
    wholeLink: unlinkedAlphabets(scene).length > 0 ? writeWholeLink({ ...scene, overlays: linked }) : null,
    place: isOnSlide(place) ? { slide, showsOpened, isPresented, showsText } : null,
    cover,
    unlinked: { settings: { rf, dmin, rate }, leftSerForCoding, refusedRows },
  };
}

/** What the current entry knows of the place, given the lecture in its hash. Null if it shows no slide or cover. */
export function savedPlace(packed: string | null): Partial<Place> | null {
  const { place = null, cover = null } = savedState() ?? {};
  if (!place) return cover === null ? null : { cover };
  const { slide, showsOpened = packed !== null, isPresented = true, showsText = false, isCovered } = place;
  return {
    ...(showsOpened && { opened: packed }),
    slide,
    showsOpened,
    isPresented,
    showsText,
    cover: isCovered ? '' : cover,
  };
}

export function savedUnlinked(): Unlinked | null {
  return savedState()?.unlinked ?? null;
}

export function savedWholeLink(): string | null {
  return savedState()?.wholeLink ?? null;
}

export function isSameEntry(a: Entry, b: Entry): boolean {
  return (
    a.hash === b.hash &&
    a.overlays === b.overlays &&
    a.wholeLink === b.wholeLink &&
    a.cover === b.cover &&
    JSON.stringify([a.place, a.unlinked]) === JSON.stringify([b.place, b.unlinked])
  );
}

/** The overlays of the current entry, given those in its hash. Null if the entry is a newly opened link. */
export function savedOverlays(linked: readonly Overlay[]): readonly Overlay[] | null {
  const saved = savedState();
  if (saved?.stamp === undefined) return null;
  return saved.overlays?.map(readOverlay).filter((overlay) => overlay !== null) ?? linked;
}

/** Says whether the browser took the update. Past its quota Safari throws, and Chromium does nothing. */
export function writeEntry(
  how: 'pushState' | 'replaceState',
  { hash, overlays, wholeLink, place, cover, unlinked }: Entry,
): boolean {
  const stamp = Math.random();
  const attempt = (state: SavedState | null): boolean => {
    try {
      history[how](state, '', hash);
    } catch {
      return false;
    }
    return state ? savedState()?.stamp === stamp : location.hash === hash && savedState() === null;
  };
  // Browsers also limit the size of an entry. Overlays and alphabets past that must not hold up the address.
  return (
    attempt({ stamp, overlays: overlays?.map(writeOverlay) ?? null, wholeLink, place, cover, unlinked }) ||
    ((overlays ?? wholeLink ?? unlinked.refusedRows) !== null && attempt(null))
  );
}
