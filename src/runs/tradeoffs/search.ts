import { curveSpecOf } from '../../settings/curve';
import { QAM_SCHEMES } from '../../settings/display';
import type { Settings } from '../../settings/settings';
import { findCrossing } from '../crossing';
import type { Scheduler } from '../scheduler';
import type { Assessment } from './assess';
import { familiesFor, type Candidate, type Need } from './candidates';
import { bestWithin, paretoFront } from './front';

export interface SearchResult {
  candidates: Candidate[];
  front: Candidate[];
  /** The best design of the schemes that the need leaves out, where it beats all the candidates. */
  overlooked: Candidate | null;
  tooLarge: Settings[];
  tooWeak: number;
  stage: 'bound' | 'simulation';
  progress: number;
}

/** This many errors place a design to about 0.03 dB with 7 receive antennas. */
const CONFIRMING_ERRORS = 1000;

/** Ranks every design by the union bound, then simulates those on the front until the front holds still. */
export async function searchDesigns(
  scheduler: Scheduler,
  need: Need,
  signal: AbortSignal,
  report: (read: () => SearchResult) => void,
): Promise<void> {
  const wanted = familiesFor(need);
  // The unticked schemes are tried too, last, so that no design is called best while one of them is better.
  const unticked = QAM_SCHEMES.filter((scheme) => !need.also.includes(scheme));
  const families = [
    ...wanted,
    ...familiesFor({ ...need, also: unticked }).filter(({ scheme }) => unticked.includes(scheme)),
  ];
  const assessments: Assessment[] = [];
  const simulated = new Map<Settings, number | null>();
  let [started, assessed] = [0, 0];

  function read(): SearchResult {
    const own = assessments.slice(0, wanted.length);
    const [candidates, others] = [own, assessments.slice(wanted.length)].map((some) =>
      some
        .flatMap((assessment) => assessment.candidates)
        .map((candidate) => ({ ...candidate, simulatedDb: simulated.get(candidate.settings) ?? null })),
    );
    const front = paretoFront(candidates);
    const best = bestWithin([...front, ...others], need.mostAntennas, need.mostChains);
    const confirmed = front.filter(({ settings }) => simulated.has(settings)).length;
    return {
      candidates,
      front,
      overlooked: best && others.includes(best) ? best : null,
      tooLarge: own.flatMap((assessment) => assessment.tooLarge),
      tooWeak: own.reduce((sum, assessment) => sum + assessment.tooWeak, 0),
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
    const { front, overlooked } = read();
    const open = [...front, ...(overlooked ? [overlooked] : [])].filter(
      ({ settings }) => !simulated.has(settings),
    );
    if (open.length === 0) return;
    const confirmations = open.slice(-scheduler.pool.capacity).map(async ({ settings }) => {
      const curve = curveSpecOf({ ...settings, errors: CONFIRMING_ERRORS });
      const { reading } = await findCrossing(scheduler, curve, 'ser', need.ser, signal);
      simulated.set(settings, reading?.value ?? null);
      report(read);
    });
    await Promise.all(confirmations);
  }
}
