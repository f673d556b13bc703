import { format } from 'd3';
import type { ReactNode } from 'react';
import type { WeightShare } from '../model/shaping/weightShares';
import { significant } from '../settings/format';
import { Chart } from './Chart';
import type { Series } from './drawing';
import type { Look } from './looks';
import { percentages } from './percentages';

/** A long tail of weights that are hardly ever sent would squeeze the others. */
const NEGLIGIBLE = 1e-4;
const FEWEST_BARS = 4;
/** More bars than this have no room for a decimal. */
const MOST_WIDE_BARS = 4;

const percent = format('.3~p');

export function WeightBars({
  shares: all,
  colour,
  isEnergy = false,
}: {
  shares: readonly WeightShare[];
  colour: Look['colour'];
  /** The classes are energies, at any spacing, and not numbers of antennas. */
  isEnergy?: boolean;
}): ReactNode {
  const lastSeen = all.findLastIndex(
    ({ optimal, achieved }) => Math.max(optimal ?? 0, achieved ?? 0) > NEGLIGIBLE,
  );
  const shares = all.slice(0, Math.max(FEWEST_BARS, lastSeen + 1));
  const kinds = (['optimal', 'achieved'] as const).filter((kind) =>
    shares.some((share) => share[kind] !== null),
  );
  const weights = shares.map(({ weight }) => weight);
  const widest = isEnergy ? weights[weights.length - 1] : 2;
  const gap = Math.min(widest, ...weights.slice(1).map((weight, i) => weight - weights[i]));
  const tallest = Math.max(...shares.flatMap((share) => kinds.map((kind) => share[kind] ?? 0)));
  const lookOf = (kind: (typeof kinds)[number]): Look => ({
    colour: kind === 'optimal' && kinds.length > 1 ? 'faint' : colour,
    shape: null,
    dash: null,
    shade: 1,
  });
  const series = kinds.map((kind): Series => {
    const labels = percentages(
      all.map((share) => share[kind] ?? 0),
      shares.length * kinds.length > MOST_WIDE_BARS ? 0 : 1,
    );
    return {
      name: kind,
      kind: 'bars',
      isUnlisted: kinds.length === 1,
      look: lookOf(kind),
      points: all.map((share, at) => ({
        x: share.weight,
        y: share[kind] ?? 0,
        label: { text: `${labels[at]}%`, side: 'above' },
        lines: () => [
          `${isEnergy ? 'Energy' : 'Weight'} ${significant(share.weight)}`,
          ...kinds.map((each) => `${each} ${percent(share[each] ?? 0)}`),
        ],
      })),
    };
  });
  return (
    <Chart
      label={`Share of symbols sent, by ${isEnergy ? 'energy' : 'weight'}`}
      x={{
        label: isEnergy ? 'Energy' : 'Weight (antennas on)',
        domain: [weights[0] - gap * 0.6, weights[weights.length - 1] + gap * 0.6],
        ticks: isEnergy ? undefined : weights,
      }}
      y={{
        label: 'Probability',
        domain: [0, tallest > 0.4 ? 1.1 : 0.5],
        ticks: tallest > 0.4 ? [0, 0.5, 1] : [0, 0.2, 0.4],
      }}
      series={series}
    />
  );
}
