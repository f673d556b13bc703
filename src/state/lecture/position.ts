/** Where the user is in a lecture. The drawer, the presenter and the address bar all read this, and nothing else. */
export interface LecturePosition {
  /** The lecture last opened from a link or a file, as a link holds it. It lies beside the user's own. */
  opened: string | null;
  /** The drawer and Present are on the opened lecture. */
  showsOpened: boolean;
  /** The slide last shown or added, where presenting may go on. */
  slide: number | null;
  isPresented: boolean;
  /** What was on the screen when presenting stopped: a view, by its name, or a text. P goes on from there. */
  stoppedOn: string | null;
  /** That slide is text, and stands in place of the view. */
  showsText: boolean;
  /**
   * The slide whose answer is covered, packed as a lecture of its own. It stays until the answer or another
   * slide is shown, also once presenting has stopped, and each link to the screen holds it.
   */
  cover: string | null;
}

export const NO_POSITION: LecturePosition = {
  opened: null,
  showsOpened: false,
  slide: null,
  isPresented: false,
  stoppedOn: null,
  showsText: false,
  cover: null,
};

/** The lecture that the position is in, packed. Null is the user's own. */
export const packedLectureAt = ({ opened, showsOpened }: LecturePosition): string | null =>
  showsOpened ? opened : null;

/** Whether the slide itself is on the screen, and not only the view that it left there. */
export const isOnSlide = ({ isPresented, showsText }: LecturePosition): boolean => isPresented || showsText;

/** Whether a slide's title and note stand above the view. */
export const hasHead = (position: LecturePosition): boolean => isOnSlide(position) || position.cover !== null;

/** Without its slide a position presents nothing. A cover stays on a view, but goes with a text. */
export function movedPosition(before: LecturePosition, change: Partial<LecturePosition>): LecturePosition {
  const position = { ...before, ...('slide' in change && { stoppedOn: null }), ...change };
  if (position.slide !== null) return position;
  return {
    ...position,
    isPresented: false,
    showsText: false,
    cover: position.showsText ? null : position.cover,
  };
}
