import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '../settings/refusal';

/** Turns an error from reading a file into a refusal that starts with the file's path. */
export function withFileName(path: string, error: unknown): unknown {
  if (error instanceof Refusal) return new Refusal(`${path}: ${error.message}`);
  if (!(error instanceof Error && 'code' in error)) return error;
  return new Refusal(
    `${path}: ${error.code === 'ENOENT' ? 'there is no such file' : `it cannot be opened (${String(error.code)})`}.`,
  );
}

/** Checks the size first, so that a huge file is refused at once. */
export function bytesOf(path: string, checkSize: (bytes: number) => void): Uint8Array {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Refusal('This is a folder; name a file in it.');
  checkSize(stats.size);
  return readFileSync(path);
}
