import { isRayleigh } from '../../model/channels/fadingEffects';
import { leastSnrDb } from '../../model/information/shannon';
import { antennasOf } from '../../model/schemes/antennasUsed';
import type { Estimate } from '../../model/statistics/estimate';
import { designOf } from '../../settings/feasibility';
import { fixed } from '../../settings/format';
import { ARQ_NOTE, ebN0Label } from '../../settings/metricNames';
import { type Settings, resolve } from '../../settings/settings';
import { conditionsOf } from '../../settings/specs';
import type { WorkContext } from '../workContext';
import { wantsMoreWork, WHY_NO_READING, type Goal } from '../goal';
import { perInformationBitDb } from '../information/threshold';
import { findNeeded } from '../needed';
import { noResult, type MeasureDefinition, type Measurement } from './measure';
import { goalText, idealCodeText, varianceText } from './words';

/** Shannon's limit is given for i.i.d. Rayleigh fading only. On another channel an alphabet could beat it by steering. */
export function antennasForLimit(settings: Settings): [tx: number, rx: number] | null {
  return isRayleigh(conditionsOf(settings).channel)
    ? [antennasOf(designOf(settings)), resolve(settings).nr]
    : null;
}

/** Chance can take an estimate past a limit that the true value keeps. An interval that lies wholly past it is a fault, and stays in sight. */
export function keptWithin(estimate: Estimate, least: number, most: number): Estimate {
  const { value, low, high } = estimate;
  if (value === null || high < least || low > most) return estimate;
  const within = (each: number): number => Math.min(most, Math.max(least, each));
  return { value: within(value), low: within(low), high: within(high) };
}

export async function measureNeeded(
  context: WorkContext,
  settings: Settings,
  goal: Goal,
): Promise<Measurement> {
  const crossing = await findNeeded(context, settings, goal);
  if (crossing.reading) return { result: crossing.reading, note: null, isRough: crossing.isRough };
  const { reason } = crossing;
  return noResult(
    WHY_NO_READING[reason],
    reason === 'interrupted' || (context.budget < Infinity && wantsMoreWork(crossing)),
  );
}

export const needed: MeasureDefinition = {
  name: '$E_b/N_0$ needed',
  reads: (isIdeal) => (isIdeal ? ['throughput', 'decoding'] : ['metric', 'level', 'throughput']),
  async compute(context, settings, { goal }) {
    const measurement = await measureNeeded(context, settings, goal);
    if (goal.kind === 'errorRate') return measurement;
    const { throughput } = goal;
    const antennas = antennasForLimit(settings);
    const shannon =
      antennas && leastSnrDb(...antennas, throughput) + perInformationBitDb(throughput, settings.noise);
    return {
      ...measurement,
      result: measurement.result && keptWithin(measurement.result, shannon ?? -Infinity, Infinity),
      shannon,
    };
  },
  extras: (isIdeal) => (isIdeal ? ['shannon'] : []),
  problem: ({ vary }) =>
    vary === 'ebn0' ? 'finds the Eb/N0, so ebn0 cannot vary; measure error or information' : null,
  gap: { unit: '\u00A0dB', of: (value, reference) => value - reference },
  better: 'less',
  scale: 'linear',
  axisLabel: ({ isIdeal, energy }, noise) =>
    ebN0Label({ noise, energy })
      .replace(' variance', '')
      .replace(' (dB)', isIdeal ? ' per information bit (dB)' : ' (dB)'),
  write: (value, more = 0) => `${fixed(value, 2 + more)}\u00A0dB`,
  print: (value, more = 0) => value.toFixed(2 + more),
  words: (context) => [`For ${goalText(context)}, `, 'needs'],
  explain: (context, noise) => [
    `The $E_b/N_0$ needed for ${goalText(context)}, ${varianceText(noise)}.`,
    idealCodeText(context),
    !context.isIdeal && context.metric === 'ferArq' && ARQ_NOTE,
  ],
};
