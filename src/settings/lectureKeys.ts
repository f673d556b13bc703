import { readNumber } from './field';

/** The two keys by which a link holds a lecture. */
export interface LectureKeys {
  /** The slides, compressed. */
  packed: string;
  /** From 0; the link counts from 1. */
  slide: number;
}

const LECTURE_KEYS = /[#&](lecture|slide)=[^&]*/g;

/** The lecture comes last, so that a link that is cut short loses only its last slides. */
export function withLecture(hash: string, { packed, slide }: LectureKeys): string {
  return `${hash}${slide > 0 ? `&slide=${slide + 1}` : ''}&lecture=${packed}`;
}

/** Parts a hash into its lecture and the rest, which is an ordinary permalink. */
export function splitOffLecture(hash: string): { keys: LectureKeys | null; rest: string } {
  const pairs = new URLSearchParams(hash.slice(1));
  const packed = pairs.get('lecture');
  if (packed === null) return { keys: null, rest: hash };
  const slide = Math.max(0, Math.round(readNumber(pairs.get('slide') ?? '') ?? 1) - 1);
  return { keys: { packed, slide }, rest: hash.replaceAll(LECTURE_KEYS, '').replace(/^&/, '#') };
}
