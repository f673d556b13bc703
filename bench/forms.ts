import { countOf } from '../src/model/countOf';
import { Random } from '../src/model/random/random';
import { streamsOf } from '../src/model/random/seed';
import { chunkRunner } from '../src/model/simulation/chunk';
import { fastestForm } from '../src/model/simulation/methods';
import type { System, AlphabetForm } from '../src/model/simulation/system';
import type { Method } from '../src/model/statistics/estimate';
import { ebN0At } from '../src/model/statistics/samples';
import { estimateCurve } from '../src/runs/curveEstimate';
import { systemOf } from '../src/runs/systems';
import { curveSpecOf } from '../src/settings/curve';
import { scenario } from '../src/settings/presets';
import type { Settings } from '../src/settings/settings';
import { round, type Row } from './measure';

const DESIGNS: Partial<Settings>[] = [
  { rf: 3 },
  { nt: 10, rf: 3, rate: 6 },
  { nt: 12, rate: 7 },
  { nt: 16, rate: 10 },
  { nt: 24, rf: 5, rate: 8 },
  { nt: 32, rate: 8, scheme: 'gssk' },
  { nt: 64, rf: 3, rate: 8 },
  { nt: 64, rate: 8, scheme: 'hssk' },
  { nt: 32, nr: 4, rf: 3, rate: 8 },
  { nt: 62, nr: 16, rf: 3, rate: 10 },
];
/** The chosen form may lose by this much, since near the crossover both are alike. */
const GREATEST_LOSS = 1.5;

/** Seconds for each frame error, which is what a point's time follows. */
function timeOf(system: System, form: AlphabetForm, method: Method, ebN0Db: number, ser: number): number {
  const run = chunkRunner(system, form, method, ebN0Db, ser);
  const streams = streamsOf('forms');
  run(new Random(streams(0)), 64);
  let [hits, chunk] = [0, 1];
  const start = performance.now();
  while (hits < 150) hits += run(new Random(streams(chunk++)), 32).hits;
  return (performance.now() - start) / hits;
}

/** Times the listed and the implicit alphabet where both exist, to check the one that `fastestForm` chooses. */
export async function* forms(): AsyncGenerator<Row> {
  for (const change of DESIGNS) {
    const curve = curveSpecOf(scenario(change));
    const system = systemOf(curve);
    const { design, conditions } = system;
    for (const [method, ser] of [
      ['count', 0.05],
      ['rare', 1e-4],
    ] as const) {
      const ebN0Db = ebN0At(estimateCurve(curve).ser, ser);
      const [listed, implicit] = (['listed', 'implicit'] as const).map((form) =>
        timeOf(system, form, method, ebN0Db, ser),
      );
      const chosen = fastestForm(design, conditions, method, ser);
      const loss = chosen === 'listed' ? listed / implicit : implicit / listed;
      yield {
        what: `${method}, ${JSON.stringify(change)}, ${countOf(design.size, 'symbol')}`,
        measured: `${chosen} takes ${round(loss, 2)} of the other's time`,
        target: `≤ ${GREATEST_LOSS}`,
        met: loss <= GREATEST_LOSS,
      };
    }
  }
}
