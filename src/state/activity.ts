let underWay = 0;
let ended = 0;

/** Counts work that will change the screen: a run, or a download of code. */
export function tracked<T>(work: Promise<T>): Promise<T> {
  underWay++;
  return work.finally(() => {
    underWay--;
    ended++;
  });
}

const POLL_MILLISECONDS = 40;
/** The end of one piece of work can start the next, once React has drawn it. That takes a few tasks. */
const QUIET_POLLS = 4;

/** Resolves once all such work has ended and started no more. */
export async function untilIdle(signal: AbortSignal): Promise<void> {
  for (let quiet = 0; quiet < QUIET_POLLS;) {
    const before = ended;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    signal.throwIfAborted();
    quiet = underWay === 0 && ended === before ? quiet + 1 : 0;
  }
}
