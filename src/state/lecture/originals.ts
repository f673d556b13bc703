import { checksumOf } from '../../files/lecture/checksum';
import type { LectureReading } from '../../files/lecture/lecture';
import { readLectureFile } from '../../files/lecture/lectureFile';
import { attempt, Refusal } from '../../settings/refusal';
import { removeBackup, store, storeBackup, stored, storedBackups, unmigratedFile } from './storage';

/** A stored lecture of which the user's own may lack a part. It stays until the user discards it. */
export interface Original {
  file: string;
  /** Why it is kept, in sentences. */
  reason: string;
}

export function readStored(file: string | null): LectureReading {
  const lecture = { title: '', slides: [] };
  if (file === null) return { lecture, problems: [] };
  const reading = attempt(() => readLectureFile(file));
  return reading instanceof Refusal ? { lecture, problems: [reading.message] } : reading;
}

const MOST_PROBLEMS = 3;

function asOriginal(file: string): Original {
  const { problems } = readStored(file);
  const cause =
    problems.length > 0
      ? 'A lecture in this browser could not be read whole.'
      : 'An older version of this app has stored a lecture that differs from this one.';
  const more = problems.length > MOST_PROBLEMS ? [`And ${problems.length - MOST_PROBLEMS} more.`] : [];
  return { file, reason: [cause, ...problems.slice(0, MOST_PROBLEMS), ...more].join(' ') };
}

/** The stored lecture, if writing over it would lose a part that was never read. */
function unreadFile(): string | null {
  const file = stored('own');
  return readStored(file).problems.length > 0 ? file : null;
}

export function storedOriginals(): Original[] {
  const files = new Set([unreadFile(), unmigratedFile(), ...storedBackups()]);
  return [...files].filter((file) => file !== null).map(asOriginal);
}

/** Says whether the browser took it. With no room to back up an unread lecture, that one stays instead. */
export function storeOwn(file: string): boolean {
  const unread = unreadFile();
  return (unread === null || storeBackup(unread)) && store('own', file);
}

/** `current` is the file of the lecture as it is on the screen. */
export function removeOriginal({ file }: Original, current: string): void {
  removeBackup(file);
  if (file === stored('own')) store('own', current);
  if (file === stored('older')) store('migrated', checksumOf(file));
}
