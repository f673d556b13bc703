import { curveSpecOf } from '../../settings/curve';
import type { Settings } from '../../settings/settings';
import { simulateCrossing } from '../crossing';
import type { Scheduler } from '../scheduler';
import type { Assessment } from './assess';
import { familiesFor, type Candidate, type Need } from './candidates';
import { paretoFront } from './front';

export interface SearchResult {
  candidates: Candidate[];
  front: Candidate[];
  tooLarge: Settings[];
  tooWeak: number;
  stage: 'bound' | 'simulation';
  progress: number;
}

/** About 0.03 dB on a 7-antenna receiver. */
const CONFIRMING_ERRORS = 1000;

/** Ranks every design by the union bound, then simulates those on the front until the front holds still. */
export async function searchDesigns(
  scheduler: Scheduler,
  need: Need,
  signal: AbortSignal,
  report: (read: () => SearchResult) => void,
): Promise<void> {
  const families = familiesFor(need);
  const assessments: Assessment[] = [];
  const simulated = new Map<Settings, number | null>();
  let [started, assessed] = [0, 0];

  function read(): SearchResult {
    const candidates = assessments
      .flatMap((assessment) => assessment.candidates)
      .map((candidate) => ({ ...candidate, simulatedDb: simulated.get(candidate.settings) ?? null }));
    const front = paretoFront(candidates);
    const confirmed = front.filter(({ settings }) => simulated.has(settings)).length;
    return {
      candidates,
      front,
      tooLarge: assessments.flatMap((assessment) => assessment.tooLarge),
      tooWeak: assessments.reduce((sum, assessment) => sum + assessment.tooWeak, 0),
      stage: assessed < families.length ? 'bound' : 'simulation',
      progress: (assessed / families.length + (front.length > 0 ? confirmed / front.length : 0)) / 2,
    };
  }

  await scheduler.pool.drain(
    () => {
      if (started === families.length) return null;
      const at = started++;
      return async (ask) => {
        assessments[at] = await ask((worker) => worker.assessFamily(families[at], need));
        assessed++;
      };
    },
    signal,
    () => report(read),
  );

  for (;;) {
    const open = read().front.filter(({ settings }) => !simulated.has(settings));
    if (open.length === 0) return;
    const confirmations = open.slice(-scheduler.pool.capacity).map(async ({ settings }) => {
      const curve = curveSpecOf({ ...settings, errors: CONFIRMING_ERRORS });
      simulated.set(settings, await simulateCrossing(scheduler, curve, 'ser', need.ser, signal));
      report(read);
    });
    await Promise.all(confirmations);
  }
}
