import type { Lecture } from '../../files/lecture/lecture';
import { useOwn } from '../../state/lecture/ownLecture';
import { packedOf, type Place } from '../../state/lecture/place';
import { lectureOf } from '../../state/lecture/slides';

/** The lecture that a place is in, as it changes. */
export function useLecture(place: Place): Lecture {
  const packed = packedOf(place);
  const own = useOwn((state) => state.lecture);
  return packed === null ? own : lectureOf(packed);
}

export const titleOf = ({ title }: { title: string }, at: number): string =>
  title.trim() || `Slide ${at + 1}`;
