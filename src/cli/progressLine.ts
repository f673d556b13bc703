import prettyMilliseconds from 'pretty-ms';
import type { TimeLeft } from '../runs/progressMonitor';

/** Before this, starting the threads distorts the estimate of the time left. */
const WARM_UP_SECONDS = 1;
/** A shorter wait needs no advice. */
const LONG_SECONDS = 10;

/** Once the time left is known, the percentage is of time, because a few points can take nearly all of it. */
export function progressLine(share: number, seconds: number, timeLeft: TimeLeft | null): string {
  if (seconds < WARM_UP_SECONDS || !timeLeft) return `Simulating: ${Math.floor(100 * share)}%`;
  const percent = Math.floor((100 * seconds) / (seconds + timeLeft.seconds));
  const left = prettyMilliseconds(1000 * Math.max(1, Math.round(timeLeft.seconds)), { unitCount: 2 });
  const advice =
    timeLeft.seconds < LONG_SECONDS ? '' : `. Lower --${timeLeft.setting}, or Ctrl-C for results`;
  return `Simulating: ${percent}%, about ${left} left${advice}`;
}
