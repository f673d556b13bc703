import type { LevelReading } from '../model/statistics/crossing';
import type { Metric } from '../model/statistics/estimate';
import type { Display } from '../settings/display';
import { EBN0_LIMITS } from '../settings/ebN0';

export type Decoding = Display['decoding'];

/** A code that reaches the mutual information, and carries this many information bits per symbol. */
export interface IdealCode {
  kind: 'idealCode';
  throughput: number;
  decoding: Decoding;
}

/** What a design is to achieve: an error rate, or a throughput with an ideal code. */
export type Goal = ErrorGoal | IdealCode;

export interface ErrorGoal {
  kind: 'errorRate';
  metric: Metric;
  level: number;
}

export const errorGoal = (metric: Metric, level: number): ErrorGoal => ({ kind: 'errorRate', metric, level });

/** A reading, or why there is none. */
export type Crossing =
  | { reading: LevelReading; isRough: boolean; reason?: never }
  | { reading: null; reason: keyof typeof WHY_NO_READING };

/** Whether more work could sharpen a reading, or give one. */
export function wantsMoreWork(crossing: Crossing): boolean {
  return crossing.reading ? crossing.isRough : ['unseen', 'fewDraws'].includes(crossing.reason);
}

export const WHY_NO_READING = {
  never: `the curve stays above the level up to ${EBN0_LIMITS.max} dB`,
  always: `the curve is below the level from ${EBN0_LIMITS.min} dB on`,
  floor: 'the level lies under the error floor',
  nearFloor: 'the level lies too near the error floor to be read',
  hard: 'the detector’s search is too long there',
  unseen: 'counting saw no error there within its limit',
  coded: 'coded blocks have no ARQ',
  interrupted: 'the run was interrupted',
  tooFast: 'the throughput must lie below the design’s rate',
  nearRate: 'the throughput lies too near the design’s rate to be resolved',
  fewDraws: 'the throughput lies too near the design’s rate to be resolved in the time allowed',
  tooSlow: 'the throughput is too small to be measured',
  saturates: 'the information stays below that throughput at any Eb/N0',
};
