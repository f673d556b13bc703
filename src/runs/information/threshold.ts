import { snrDbFor, type InformationSamples } from '../../model/information/informationSamples';
import { leastSnrDb } from '../../model/information/shannon';
import { dataTimeShare } from '../../model/operatingPoint';
import { buildDesign } from '../../model/schemes/schemes';
import type { CurveSpec } from '../../settings/curve';
import { designOf } from '../../settings/feasibility';
import { noiseShiftDb } from '../../settings/overlays';
import type { Settings } from '../../settings/settings';
import { findBracket, type Bracket } from '../bracket';
import { shifted } from '../crossing';
import type { WorkContext } from '../workContext';
import type { Crossing, Decoding, IdealCode } from '../goal';
import {
  findEntropies,
  informationCurve,
  SHARE_OF_RATE,
  TELLING_DRAWS,
  type Entropies,
  type Tolerances,
} from './information';

/** One set of draws covers a block of a grid of SNRs, and one more SNR on each side for the interpolation. */
const [STEP_DB, STEPS_PER_BLOCK] = [2, 8];
const BLOCKS = { first: -6, last: 6 };

/** The standard error to reach at half the rate, in dB at 1 error: 0.022 dB at 300. */
const TOLERANCE_DB = 0.38;

/** Nearer to the rate than this many bits, the draws that matter are too rare to wait for. */
const LEAST_MISSING = 9e-5;

/** How far beyond Shannon's limit an alphabet usually lies. It only says which block to draw first. */
const USUAL_GAP_DB: Record<Decoding, number> = { symbol: 3, bit: 5 };

type Block = Entropies & InformationSamples;

async function blockAt(
  context: WorkContext,
  curve: CurveSpec,
  decoding: Decoding,
  block: number,
  leastEntropy: number,
): Promise<Block> {
  const { rate } = buildDesign(curve.scheme);
  const snrsDb = Array.from(
    { length: STEPS_PER_BLOCK + 3 },
    (_, at) => STEP_DB * (block * STEPS_PER_BLOCK + at - 1),
  );
  // Where the curve has flattened, no number of draws would place it in dB, so a share of its height will do.
  const tolerances: Tolerances = (entropies) =>
    entropies.map((entropy, at) => {
      const slope = (entropies[at - 1] - entropies[at + 1]) / (2 * STEP_DB);
      if (Number.isNaN(slope)) return Infinity;
      // Near the rate the entropy comes from rare draws, so the margin there may be up to twice that of the middle.
      const leeway = 1 + Math.max(0, 1 - (2 * entropy) / rate) ** 2;
      return (
        (leeway * Math.max(TOLERANCE_DB * slope, SHARE_OF_RATE * Math.abs(rate - entropy), 1e-9)) /
        Math.sqrt(curve.rule.errors)
      );
    });
  // The values of a sweep share a block, and so their budgets.
  const found = await findEntropies(
    context.withBudget(context.budget * STEPS_PER_BLOCK),
    curve,
    snrsDb,
    decoding,
    tolerances,
    leastEntropy,
  );
  return { ...found, snrsDb, information: found.sums.map(({ sum, draws }) => rate - sum / draws) };
}

/** What to add to a symbol's SNR in dB to have the Eb/N0 of the information that it carries. */
export function perInformationBitDb(throughput: number, noise: Settings['noise']): number {
  return noiseShiftDb('textbook', noise) - 10 * Math.log10(throughput);
}

/** The Eb/N0 at which the mutual information reaches a throughput. Throws a `Refusal`. */
export async function findThreshold(
  context: WorkContext,
  settings: Settings,
  { throughput: perPeriod, decoding }: IdealCode,
): Promise<Crossing> {
  const curve = informationCurve(settings);
  const design = designOf(settings);
  const { rate, txAntennas } = design;
  // Pilots take time, so a data symbol must carry more.
  const throughput = perPeriod / dataTimeShare(design, curve.conditions);
  if (throughput >= rate) return { reading: null, reason: 'tooFast' };
  const missing = rate - throughput;
  if (missing < LEAST_MISSING) return { reading: null, reason: 'nearRate' };
  const search = (
    of: CurveSpec,
    start: number,
    margin: number,
  ): Promise<Bracket<Block & { block: number }>> =>
    findBracket({
      ...BLOCKS,
      start,
      measure: async (block) => ({ ...(await blockAt(context, of, decoding, block, missing)), block }),
      directionOf({ information }) {
        if (information[margin] >= throughput) return 'back';
        return information[information.length - 1 - margin] < throughput ? 'on' : 'here';
      },
    });

  const shannonDb = leastSnrDb(txAntennas, curve.conditions.rxAntennas, throughput);
  const guess = Math.floor((shannonDb + USUAL_GAP_DB[decoding]) / (STEP_DB * STEPS_PER_BLOCK));
  // A few draws find the block, so that no other is drawn in full.
  const rough = await search(informationCurve({ ...settings, errors: 0 }), guess, 1);
  const start = (rough.here ?? rough.after ?? rough.before)?.block ?? guess;
  const { here, before } =
    rough.here || (rough.before && rough.after) ? await search(curve, start, 0) : rough;
  if (!here) return { reading: null, reason: before ? 'saturates' : 'tooSlow' };
  if (here.sums[0].draws < 2) return { reading: null, reason: 'interrupted' };
  if (here.sums[0].draws * missing < TELLING_DRAWS / 8 && missing < 0.1)
    return { reading: null, reason: here.isRough ? 'fewDraws' : 'nearRate' };
  return {
    reading: shifted(snrDbFor(here, throughput, rate), perInformationBitDb(throughput, settings.noise)),
    isRough: here.isRough,
  };
}
