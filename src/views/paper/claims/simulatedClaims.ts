import { fixed, scientific } from '../../../charts/format';
import { snrPerAntenna } from '../../../model/conditions';
import { printedAverage } from '../../../model/theory/bounds';
import { simulateCrossing } from '../../../runs/crossing';
import type { Scheduler } from '../../../runs/scheduler';
import { comparisonOf } from '../../../settings/comparisons';
import { curveSpecOf } from '../../../settings/curve';
import { designOf } from '../../../settings/feasibility';
import { presets } from '../../../settings/presets';
import type { Settings } from '../../../settings/settings';
import type { Claim } from './claim';

const LEVELS = { ser: 1e-3, fer: 1e-2, ferArq: 1e-2 };
/** About 0.02 dB. */
const ERRORS = 2000;
const SCENARIOS = [presets.seven.settings, presets.ten.settings];

type Reading = readonly [change: (base: Settings) => Settings, metric: keyof typeof LEVELS];

const ownScheme = (base: Settings): Settings => base;
const scheme =
  (name: Settings['scheme']) =>
  (base: Settings): Settings =>
    comparisonOf(base, name);

/** Each holds where the gap in dB from its first reading to its second lies within `range`. */
const GAPS: { says: string; test: string; range: [number, number]; pairs: [Reading, Reading][] }[] = [
  ...(['ser', 'fer'] as const).map((metric) => ({
    says: `EE-HSSK gains about 1.5–2 dB at ${metric.toUpperCase()} ${scientific(LEVELS[metric])}`,
    test: '1.4 to 2.1 dB, over GSSK, then over HSSK',
    range: [1.4, 2.1] as [number, number],
    pairs: (['gssk', 'hssk'] as const).map((name): [Reading, Reading] => [
      [ownScheme, metric],
      [scheme(name), metric],
    ]),
  })),
  {
    says: 'EE-HSSK beats QAM',
    test: 'at SER 10⁻³',
    range: [0, Infinity],
    pairs: [
      [
        [ownScheme, 'ser'],
        [scheme('qam'), 'ser'],
      ],
    ],
  },
  {
    says: '$M$ = 3 does almost as well as $M$ = $N_T$',
    test: 'within 0.2 dB',
    range: [-0.2, 0.2],
    pairs: [
      [
        [(base) => ({ ...base, rf: null }), 'ser'],
        [ownScheme, 'ser'],
      ],
    ],
  },
  {
    says: 'HSSK does slightly worse at $d_min$ = 3 than at 2',
    test: 'by under 1 dB',
    range: [0, 1],
    pairs: [
      [
        [scheme('hssk'), 'ser'],
        [(base) => ({ ...base, scheme: 'hssk', dmin: 3 }), 'ser'],
      ],
    ],
  },
  {
    says: 'Error detection with ARQ gains slightly',
    test: 'under 0.5 dB',
    range: [0, 0.5],
    pairs: [
      [
        [ownScheme, 'ferArq'],
        [ownScheme, 'fer'],
      ],
    ],
  },
];

export const SIMULATED_CLAIMS = GAPS.length + 1;

/** Checks the claims on error rates one after another, in both of the paper's scenarios. */
export async function* simulatedClaims(scheduler: Scheduler, signal: AbortSignal): AsyncGenerator<Claim> {
  const needed = async (base: Settings, [change, metric]: Reading): Promise<number> =>
    (await simulateCrossing(
      scheduler,
      curveSpecOf({ ...change(base), errors: ERRORS }),
      metric,
      LEVELS[metric],
      signal,
    )) ?? NaN;

  for (const {
    says,
    test,
    range: [low, high],
    pairs,
  } of GAPS) {
    const gaps = await Promise.all(
      SCENARIOS.map((base) =>
        Promise.all(pairs.map(async ([from, to]) => -(await needed(base, from)) + (await needed(base, to)))),
      ),
    );
    const found = gaps
      .map((each, i) => `${SCENARIOS[i].nt}×${SCENARIOS[i].nt}: ${each.map((gap) => fixed(gap)).join(', ')}`)
      .join('; ');
    yield { says, test, found: `${found} dB`, checks: gaps.flat().map((gap) => gap > low && gap < high) };
  }

  const printed = await Promise.all(
    SCENARIOS.map(async (base) => {
      const [curve, design] = [curveSpecOf(base), designOf(base)];
      const formula = printedAverage(
        (await scheduler.pairs(curve, signal)) ?? [],
        curve.conditions,
        design.txAntennas,
      );
      return formula(snrPerAntenna(design, curve.conditions, await needed(base, [ownScheme, 'ser'])));
    }),
  );
  yield {
    says: '(6) and (7), as printed, give the error rate',
    test: 'within a factor 2 of SER 10⁻³',
    found: printed.map((value) => scientific(value)).join(' and '),
    checks: printed.map((value) => Math.abs(Math.log2(value / LEVELS.ser)) < 1),
  };
}
