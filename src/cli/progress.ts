import type { RunOptions } from '../library/runOptions';
import { WORKERS } from '../library/withWorkers';
import { readFlag, type Arguments } from './arguments';

function show(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text}`);
}

/** Runs with the threads that `--workers` asks for, and shows the progress where standard error is a terminal. */
export async function withProgress<T>(
  given: Arguments,
  run: (options: RunOptions) => Promise<T>,
): Promise<T> {
  const workers = readFlag<number | undefined>(given, 'workers', WORKERS, undefined);

  try {
    return await run({ workers, onProgress: (share) => show(`Simulating: ${Math.floor(100 * share)}% `) });
  } finally {
    show('\u001b[K');
  }
}
