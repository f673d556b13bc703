import { withLecture } from '../settings/lectureKeys';
import { readOverlay, writeOverlay, type Overlay } from '../settings/overlays';
import { unlinkedAlphabets, unlinkedOverlays, writeLink, writeWholeLink } from '../settings/permalink';
import type { Settings } from '../settings/settings';
import { isOnSlide, packedLectureAt, type LecturePosition } from './lecture/position';
import type { State } from './store';

/** What one step of the tab's history holds. It outlasts Back, a reload and a new release. */
export interface Entry {
  hash: string;
  /** All the overlays, where the hash cannot hold them all. */
  overlays: readonly Overlay[] | null;
  /** The link with all its alphabets, where the hash cannot hold them all. */
  wholeLink: string | null;
  position: SavedPosition | null;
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
type SavedPosition = Pick<LecturePosition, 'slide'> &
  Partial<Pick<LecturePosition, 'showsOpened' | 'isPresented' | 'showsText'>> & {
    /** Only released versions write this, in place of the three before it and of `cover`. */
    isCovered?: boolean;
  };

/** Another release may read this, so overlays are kept as text, in the form that links have frozen. */
interface SavedState {
  stamp: number;
  overlays: string[] | null;
  wholeLink: string | null;
  /** The position, under the name by which every release stores it. */
  place: SavedPosition | null;
  cover: string | null;
  unlinked: Unlinked;
}

const savedState = (): Partial<SavedState> | null => history.state as Partial<SavedState> | null;

/** The hash of the screen. It holds another's lecture while that is shown, and otherwise any covered question. */
export function hashOf(scene: State): string {
  const { position } = scene;
  const packed = isOnSlide(position) ? packedLectureAt(position) : null;
  if (packed !== null) return withLecture(writeLink(scene), { packed, slide: position.slide ?? 0 });
  return position.cover
    ? withLecture(writeLink(scene), { packed: position.cover, slide: 0 })
    : writeLink(scene);
}

export function entryOf(scene: State): Entry {
  const {
    position,
    settings: { rf, dmin, rate },
    leftSerForCoding,
    refusedRows,
  } = scene;
  const { slide, showsOpened, isPresented, showsText, cover } = position;
  const unlinked = unlinkedOverlays(scene);
  const linked = scene.overlays.filter((overlay) => !unlinked.includes(overlay));
  return {
    hash: hashOf(scene),
    overlays: unlinked.length > 0 ? scene.overlays : null,
    wholeLink: unlinkedAlphabets(scene).length > 0 ? writeWholeLink({ ...scene, overlays: linked }) : null,
    position: isOnSlide(position) ? { slide, showsOpened, isPresented, showsText } : null,
    cover,
    unlinked: { settings: { rf, dmin, rate }, leftSerForCoding, refusedRows },
  };
}

/** What the current entry knows of the position, given the lecture in its hash. Null if it shows no slide or cover. */
export function savedPosition(packed: string | null): Partial<LecturePosition> | null {
  const { place: position = null, cover = null } = savedState() ?? {};
  if (!position) return cover === null ? null : { cover };
  const { slide, showsOpened = packed !== null, isPresented = true, showsText = false, isCovered } = position;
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
    JSON.stringify([a.position, a.unlinked]) === JSON.stringify([b.position, b.unlinked])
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
  { hash, overlays, wholeLink, position, cover, unlinked }: Entry,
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
    attempt({
      stamp,
      overlays: overlays?.map(writeOverlay) ?? null,
      wholeLink,
      place: position,
      cover,
      unlinked,
    }) ||
    ((overlays ?? wholeLink ?? unlinked.refusedRows) !== null && attempt(null))
  );
}
