import { extent, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import type { Case, Claim } from '../../../runs/claims/claim';
import { brief } from '../../../settings/format';

const [WIDTH, MARGIN, MIDDLE] = [190, 18, 9];

const describe = ({ name, value }: Case): string => `${name}: ${brief(value)}`;

/** A claim's cases on one axis: a dot where it holds and a cross where not, over the band in which it would. */
export function CasePlot({ claim: { cases, holdsWithin } }: { claim: Claim }): ReactNode {
  const [low = 0, high = 1] = extent([
    0,
    ...cases.map(({ value }) => value),
    ...(holdsWithin ?? []).filter(Number.isFinite),
  ]);
  const x = scaleLinear([low, high], [MARGIN, WIDTH - MARGIN])
    .nice(4)
    .clamp(true);
  const band = holdsWithin?.map((end) => x(Math.max(-1e9, Math.min(1e9, end))));
  return (
    <svg
      className="case-plot"
      role="img"
      aria-label={cases.map(describe).join('; ')}
      viewBox={`0 0 ${WIDTH} 30`}
    >
      {band && <rect x={band[0]} y={MIDDLE - 7} width={band[1] - band[0]} height={14} />}
      <path className="axis" d={`M${MARGIN},${MIDDLE}H${WIDTH - MARGIN}`} />
      {x.ticks(3).map((tick) => (
        <text key={tick} className="small quiet" x={x(tick)} y={28} textAnchor="middle">
          {brief(tick, 3)}
        </text>
      ))}
      {cases
        .filter(({ value }) => Number.isFinite(value))
        .map((each) => (
          <g key={each.name} transform={`translate(${x(each.value)} ${MIDDLE})`}>
            <title>{describe(each)}</title>
            {each.holds ? <circle r={3.5} /> : <path className="fails" d="M-4,-4l8,8m0,-8l-8,8" />}
          </g>
        ))}
    </svg>
  );
}
