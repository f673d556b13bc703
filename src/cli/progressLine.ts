import type { TimeLeft } from '../runs/progressMonitor';

/** Before this, starting the threads distorts the estimate of the time left. */
const WARM_UP_SECONDS = 1;
/** A shorter wait needs no advice. */
const LONG_SECONDS = 10;

const UNITS = [
  ['days', 86_400],
  ['h', 3600],
  ['min', 60],
] as const;

function duration(seconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => seconds >= 2 * each) ?? ['s', 1];
  return `${Math.max(1, Math.round(seconds / length))} ${unit}`;
}

/** Once the time left is known, the percentage is of time, because a few points can take nearly all of it. */
export function progressLine(share: number, seconds: number, timeLeft: TimeLeft | null): string {
  if (seconds < WARM_UP_SECONDS || !timeLeft) return `Simulating: ${Math.floor(100 * share)}%`;
  const percent = Math.floor((100 * seconds) / (seconds + timeLeft.seconds));
  const advice =
    timeLeft.seconds < LONG_SECONDS ? '' : `. Lower --${timeLeft.setting}, or Ctrl-C for results`;
  return `Simulating: ${percent}%, about ${duration(timeLeft.seconds)} left${advice}`;
}
