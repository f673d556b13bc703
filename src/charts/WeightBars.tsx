import type { ReactNode } from 'react';
import type { WeightShare } from '../model/shaping/weightShares';
import { significant } from '../settings/format';
import { Chart } from './Chart';
import { colourOf, type Look } from './looks';
import { percentages } from './percentages';

/** A long tail of weights that are hardly ever sent would squeeze the others. */
const NEGLIGIBLE = 1e-4;
const FEWEST_BARS = 4;
const CHARACTER = 7.8;

const percent = (share: number): string => `${Number((100 * share).toPrecision(share < 0.01 ? 1 : 3))}%`;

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
      series={() =>
        kinds.map((kind) => ({
          name: kind,
          kind: 'bars',
          look: lookOf(kind),
          points: all.map((share) => ({ x: share.weight, y: share[kind] ?? 0 })),
        }))
      }
      above={({ left, right, top }) =>
        kinds.map((kind, i) => (
          <g key={kind} transform={`translate(${Math.min(left + 6, right - 128) + 68 * i} ${top - 12})`}>
            <rect width={10} height={10} rx={2} fill={colourOf(lookOf(kind))} />
            <text className="small" x={14} y={9}>
              {kind}
            </text>
          </g>
        ))
      }
      hotspots={shares.map((share) => ({
        x: share.weight,
        y: share.achieved ?? share.optimal ?? 0,
        lines: () => [
          `${isEnergy ? 'Energy' : 'Weight'} ${significant(share.weight)}`,
          ...kinds.map((kind) => `${kind} ${percent(share[kind] ?? 0)}`),
        ],
      }))}
    >
      {({ x, y, bottom }) => {
        const width = Math.min(70, (0.82 * (x(gap) - x(0))) / kinds.length);
        const decimals = width > 42 ? 1 : 0;
        const labels = kinds.map((kind) =>
          percentages(
            all.map((share) => share[kind] ?? 0),
            decimals,
          ),
        );
        // A bar too narrow for its label leaves it to the tooltip.
        const fits = labels.flat().every((label) => `${label}%`.length * CHARACTER < width);
        return kinds.map((kind, i) => (
          <g key={kind}>
            {shares.map(({ weight, [kind]: share }, at) => {
              const from = x(weight) + (i - kinds.length / 2) * width;
              return (
                <g key={weight}>
                  <rect
                    x={from}
                    y={y(share ?? 0)}
                    width={Math.max(1, width - 1)}
                    height={bottom - y(share ?? 0)}
                    fill={colourOf(lookOf(kind))}
                  />
                  {fits && (
                    <text className="small" x={from + width / 2} y={y(share ?? 0) - 4} textAnchor="middle">
                      {labels[i][at]}%
                    </text>
                  )}
                </g>
              );
            })}
          </g>
        ));
      }}
    </Chart>
  );
}
