import { greatest, max } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import { fixed } from '../../charts/format';
import { schemeLooks } from '../../charts/looks';
import type { Candidate, Need } from '../../runs/tradeoffs/candidates';
import { savings } from '../../runs/tradeoffs/front';
import { plain } from '../../settings/describe';
import { Panel } from '../shell/Panel';
import { describeConditions, designName, hardware, openCandidate } from './designs';

/** Pale enough for the figure in a cell to stay legible. */
const DEEPEST_SHADE = 0.55;

export function SavingPanel({
  need,
  candidates,
}: {
  need: Need;
  candidates: readonly Candidate[];
}): ReactNode {
  const mostChains = Math.min(need.mostChains, need.mostAntennas);
  const cells = savings(candidates, need.mostAntennas, mostChains);
  const widest = Math.max(0.5, max(cells, ({ savingDb }) => Math.abs(savingDb)) ?? 0);
  const best = greatest(cells, ({ savingDb }) => savingDb);
  return (
    <Panel
      title="Saving of EE-HSSK (dB)"
      summary={
        best
          ? `The greatest saving is ${fixed(best.savingDb)} dB, with up to ${hardware(best)}.`
          : 'No EE-HSSK design meets the need.'
      }
      table={() => ({
        columns: ['Antennas', 'RF chains', 'Saving (dB)', 'Over'],
        rows: cells.map((cell) => [
          String(cell.antennas),
          String(cell.rfChains),
          fixed(cell.savingDb),
          plain(designName(cell.conventional)),
        ]),
      })}
      conditions={describeConditions(need)}
      printNote="Over the best other scheme on the same budget, both by the union bound. A stroke across a corner: a loss. Blank: EE-HSSK cannot carry the rate."
      caption="Over the best other scheme on the same budget, both by the union bound. Blue: a saving. Orange, with a stroke: a loss. Blank: EE-HSSK cannot carry the rate."
    >
      <Chart
        label="Saving by antennas and RF chains"
        x={{ label: 'Most antennas', domain: [1.5, need.mostAntennas + 0.5], kind: 'whole' }}
        y={{ label: 'Most RF chains', domain: [0.5, mostChains + 0.5], kind: 'whole' }}
        series={() => [
          {
            name: 'Saving (dB)',
            kind: 'cells',
            look: schemeLooks['ee-hssk'],
            points: cells.map(({ antennas, rfChains, savingDb }) => ({
              x: antennas,
              y: rfChains,
              z: savingDb,
            })),
          },
        ]}
        hotspots={cells.map((cell) => ({
          x: cell.antennas,
          y: cell.rfChains,
          lines: () => [
            `Up to ${hardware(cell)}`,
            ...[cell.shaped, cell.conventional].map(
              (each) => `${plain(designName(each))}: ${fixed(each.boundDb)} dB`,
            ),
          ],
          onClick: () => openCandidate(cell.shaped),
        }))}
      >
        {({ x, y }) => {
          const [width, height] = [x(1) - x(0), y(0) - y(1)];
          // Small cells have no room for a number each, so only some show one. Those also serve as the colour scale.
          const [across, up] = [Math.ceil(26 / width), Math.ceil(14 / height)];
          const isLabelled = ({ antennas, rfChains }: (typeof cells)[number]): boolean =>
            (need.mostAntennas - antennas + (across >> 1)) % across === across - 1 &&
            (mostChains - rfChains) % up === 0;
          // A loss is marked, since in greyscale its shade looks like a saving's.
          const corner = Math.min(10, 0.4 * width, 0.4 * height);
          const shades = cells.map(({ antennas, rfChains, savingDb }) => {
            const cell = {
              x: x(antennas - 0.5) + 0.5,
              y: y(rfChains + 0.5) + 0.5,
              width: width - 1,
              height: height - 1,
            };
            return (
              <g key={`${antennas} ${rfChains}`}>
                <rect {...cell} fill="var(--surface)" />
                <rect
                  {...cell}
                  fill={savingDb < 0 ? 'var(--gssk)' : 'var(--ee-hssk)'}
                  fillOpacity={0.05 + (DEEPEST_SHADE * Math.abs(savingDb)) / widest}
                />
                {savingDb < 0 && (
                  <path d={`M${cell.x},${cell.y + corner}l${corner},${-corner}`} stroke="var(--ink)" />
                )}
              </g>
            );
          });
          return (
            <>
              {shades}
              {cells.filter(isLabelled).map(({ antennas, rfChains, savingDb }) => (
                <text
                  key={`${antennas} ${rfChains}`}
                  className="small"
                  x={x(antennas)}
                  y={y(rfChains) + 4}
                  textAnchor="middle"
                >
                  {fixed(savingDb, 1)}
                </text>
              ))}
            </>
          );
        }}
      </Chart>
    </Panel>
  );
}
