import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { comparisonOf } from '../../settings/comparisons';
import { curveSpecOf } from '../../settings/curve';
import { presets } from '../../settings/presets';
import type { Settings } from '../../settings/settings';
import { errorGoal } from '../goal';
import { WorkContext } from '../workContext';
import { findNeeded } from '../needed';
import type { ResultCache } from '../resultCache';
import { findRival } from '../tradeoffs/rivals';
import type { Case, Claim } from './claim';

const LEVELS = { ser: 1e-3, fer: 1e-2, ferArq: 1e-2 };
/** This many errors place a curve to about 0.02 dB. */
const ERRORS = 2000;
const SCENARIOS = [presets.seven.settings, presets.ten.settings];

/** A variant of a scenario, and the error rate whose level it must reach. */
interface Variant {
  scheme?: SchemeKey;
  change?: Partial<Settings>;
  metric?: keyof typeof LEVELS;
  /** The scheme's best design within the scenario's RF chains, in place of the paper's. */
  isBest?: boolean;
}

/** A claim that holds where `to` needs between `low` and `high` dB more than `from`. */
interface GapClaim extends Pick<Claim, 'says' | 'test'> {
  from: Variant;
  to: Variant[];
  low: number;
  high: number;
}

function gain(metric: 'ser' | 'fer', level: string): GapClaim {
  return {
    says: `EE-HSSK gains about 1.5–2 dB at ${level}`,
    test: '1.4 to 2.1 dB',
    from: { metric },
    to: [
      { scheme: 'gssk', metric },
      { scheme: 'hssk', metric },
    ],
    low: 1.4,
    high: 2.1,
  };
}

const GAPS: GapClaim[] = [
  gain('ser', 'SER 10⁻³'),
  gain('fer', 'FER 10⁻²'),
  {
    says: 'EE-HSSK beats QAM',
    test: 'at SER 10⁻³, against one stream',
    from: {},
    to: [{ scheme: 'qam' }],
    low: 0,
    high: Infinity,
  },
  {
    says: 'EE-HSSK beats QAM at equal chains',
    test: 'the best QAM on 3 RF chains, at equal rate',
    from: { change: { mapping: 'guaranteed', energy: 'frame' } },
    to: [{ scheme: 'qam', isBest: true }],
    low: 0,
    high: Infinity,
  },
  {
    says: '3 RF chains do almost as well as one for every antenna',
    test: 'within 0.2 dB',
    from: { change: { rf: null } },
    to: [{}],
    low: -0.2,
    high: 0.2,
  },
  {
    says: 'HSSK does slightly worse at $d_min$ = 3 than at 2',
    test: 'by under 1 dB',
    from: { scheme: 'hssk' },
    to: [{ scheme: 'hssk', change: { dmin: 3 } }],
    low: 0,
    high: 1,
  },
  {
    says: 'Error detection with ARQ gains slightly',
    test: 'under 0.5 dB',
    from: { metric: 'ferArq' },
    to: [{ metric: 'fer' }],
    low: 0,
    high: 0.5,
  },
];

const PRINTED = {
  says: 'The printed formula gives the error rate (equations 6 and 7)',
  test: 'within a factor 2 of SER 10⁻³',
  measure: 'times the SER',
  holdsWithin: [0.5, 2] as const,
};

/** The claims on error rates, in the order in which they are checked, with no cases yet. */
export const SIMULATED_CLAIMS: readonly Claim[] = [
  ...GAPS.map(({ says, test, low, high }): Claim => ({
    says,
    test,
    measure: 'dB',
    holdsWithin: [low, high],
    cases: [],
  })),
  { ...PRINTED, cases: [] },
];

/** Checks the claims on error rates one after another, in both of the paper's scenarios. */
export async function* simulatedClaims(resultCache: ResultCache, signal: AbortSignal): AsyncGenerator<Claim> {
  const context = new WorkContext(resultCache, signal);
  async function needed(
    base: Settings,
    { scheme = base.scheme, change, metric = 'ser', isBest }: Variant,
  ): Promise<number> {
    const goal = errorGoal(metric, LEVELS[metric]);
    const chosen = isBest ? await findRival(context, base, scheme, goal, null) : comparisonOf(base, scheme);
    return (await findNeeded(context, { ...chosen, ...change, errors: ERRORS }, goal)).reading?.value ?? NaN;
  }
  const sizeOf = ({ nt }: Settings): string => `${nt}×${nt}`;

  for (const [i, { from, to, low, high }] of GAPS.entries()) {
    const cases = SCENARIOS.flatMap((base) =>
      to.map(async (other): Promise<Case> => {
        const value = -(await needed(base, from)) + (await needed(base, other));
        const over = to.length > 1 && other.scheme ? ` over ${schemes[other.scheme].name}` : '';
        return { name: sizeOf(base) + over, value, holds: value > low && value < high };
      }),
    );
    yield { ...SIMULATED_CLAIMS[i], cases: await Promise.all(cases) };
  }

  const cases = SCENARIOS.map(async (base): Promise<Case> => {
    const printed = await resultCache.formulaAt(curveSpecOf(base), 'eq7', [await needed(base, {})], signal);
    const value = (printed?.values[0] ?? NaN) / LEVELS.ser;
    return { name: sizeOf(base), value, holds: Math.abs(Math.log2(value)) < 1 };
  });
  yield { ...PRINTED, cases: await Promise.all(cases) };
}
