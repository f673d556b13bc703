import { WORKERS, type RunOptions } from '../library/runOptions';
import { readFlag, type Arguments } from './arguments';
import { progressLine } from './progressLine';

/** 128 + SIGINT, as shells report it. */
const INTERRUPTED_STATUS = 130;
/** npx passes Ctrl-C on to a process that has already had it, so a repeat this soon is the same key press. */
const REPEAT_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 250;

function show(text: string): void {
  // A line that wraps could not be overwritten.
  const room = (process.stderr.columns || 80) - 1;
  if (process.stderr.isTTY) process.stderr.write(`\r${text.slice(0, room)}\u001b[K`);
}

/** Aborts on Ctrl-C, and lets the process go on to print. A second Ctrl-C ends it at once. */
function interruptOnCtrlC(): AbortSignal {
  const interrupt = new AbortController();
  let firstPress: number | undefined;
  process.on('SIGINT', () => {
    firstPress ??= performance.now();
    if (performance.now() - firstPress > REPEAT_MILLISECONDS) process.exit(INTERRUPTED_STATUS);
    process.exitCode = INTERRUPTED_STATUS;
    interrupt.abort();
  });
  return interrupt.signal;
}

/** Runs with the threads that `--workers` asks for, until Ctrl-C. It shows progress where standard error is a terminal. */
export async function withProgress<T>(
  given: Arguments,
  run: (options: RunOptions) => Promise<T>,
): Promise<T> {
  const workers = readFlag<number | undefined>(given, 'workers', WORKERS, undefined);
  const start = performance.now();
  let lastDrawn = -Infinity;
  const onProgress: RunOptions['onProgress'] = (share, timeLeft) => {
    if (performance.now() - lastDrawn < REDRAW_MILLISECONDS) return;
    lastDrawn = performance.now();
    show(progressLine(share, (lastDrawn - start) / 1000, timeLeft));
  };
  try {
    return await run({ workers, interrupt: interruptOnCtrlC(), onProgress });
  } finally {
    show('');
  }
}
