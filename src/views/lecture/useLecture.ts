import type { Lecture } from '../../files/lecture/lecture';
import { useOwn } from '../../state/lecture/ownLecture';
import { lectureOf } from '../../state/lecture/slides';

/** An opened lecture, or for null the user's own, as it changes. */
export function useLecture(packed: string | null): Lecture {
  const own = useOwn((state) => state.lecture);
  return packed === null ? own : lectureOf(packed);
}

export const titleOf = ({ title }: { title: string }, at: number): string =>
  title.trim() || `Slide ${at + 1}`;
