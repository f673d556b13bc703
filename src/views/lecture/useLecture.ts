import type { Lecture } from '../../files/lecture/lecture';
import { useOwn } from '../../state/lecture/ownLecture';
import { packedLectureAt, type LecturePosition } from '../../state/lecture/position';
import { lectureOf } from '../../state/lecture/slides';

/** The lecture that a position is in, as it changes. */
export function useLecture(position: LecturePosition): Lecture {
  const packed = packedLectureAt(position);
  const own = useOwn((state) => state.lecture);
  return packed === null ? own : lectureOf(packed);
}

export const titleOf = ({ title }: { title: string }, at: number): string =>
  title.trim() || `Slide ${at + 1}`;
