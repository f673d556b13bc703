/** Where the user is in a lecture. The drawer, the presenter and the address bar all read this, and nothing else. */
export interface Place {
  /** The lecture last opened from a link or a file, as a link holds it. It lies beside the user's own. */
  opened: string | null;
  /** The drawer and Present are on the opened lecture. */
  showsOpened: boolean;
  /** The slide last shown or added, where presenting may go on. */
  slide: number | null;
  isPresented: boolean;
  /** That slide is text, and stands in place of the view. */
  showsText: boolean;
  /**
   * The slide whose answer is covered, packed as a lecture of its own. It stays until the answer or another
   * slide is shown, also once presenting has stopped, and each link to the screen holds it.
   */
  cover: string | null;
}

export const NOWHERE: Place = {
  opened: null,
  showsOpened: false,
  slide: null,
  isPresented: false,
  showsText: false,
  cover: null,
};

/** The lecture that the place is in, packed. Null is the user's own. */
export const packedOf = ({ opened, showsOpened }: Place): string | null => (showsOpened ? opened : null);

/** Whether the slide itself is on the screen, and not only the view that it left there. */
export const isOnSlide = ({ isPresented, showsText }: Place): boolean => isPresented || showsText;

/** Whether a slide's title and note stand above the view. */
export const hasHead = (place: Place): boolean => isOnSlide(place) || place.cover !== null;

/** Without its slide a place presents nothing. A cover stays on a view, but goes with a text. */
export function movedPlace(before: Place, change: Partial<Place>): Place {
  const place = { ...before, ...change };
  if (place.slide !== null) return place;
  return { ...place, isPresented: false, showsText: false, cover: place.showsText ? null : place.cover };
}
