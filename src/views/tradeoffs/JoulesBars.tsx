import { max, sum } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Point, Series } from '../../charts/drawing';
import { schemes } from '../../model/schemes/schemes';
import type { SupplyEnergy } from '../../model/supply/joules';
import { neededDb, type Candidate } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { ErrorNeed } from '../../runs/tradeoffs/need';
import { supplyOf } from '../../runs/tradeoffs/supplyCost';
import { designName, schemeName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { unitFor, withPrefix } from '../../settings/format';
import { describeHardware, type HardwareKeys } from '../../settings/hardwareKeys';
import { Panel } from '../shell/Panel';
import { fullName, hardwareText, openCandidate, roughly } from './designs';

const PARTS = { circuits: { name: 'Circuits', shade: 0.3 }, amplifiers: { name: 'Amplifiers', shade: 1 } };

interface Props {
  need: ErrorNeed;
  keys: HardwareKeys;
  /** The cheapest first. */
  designs: readonly Candidate[];
  parts?: readonly (keyof SupplyEnergy)[];
  controls?: ReactNode;
}

/** Each scheme's best as a bar, split into what the circuits and the amplifiers take. */
export function JoulesBars({
  need,
  keys,
  designs,
  parts = ['circuits', 'amplifiers'],
  controls,
}: Props): ReactNode {
  const supply = supplyOf(need, keys);
  const bars = designs.map((design, at) => {
    const energy = supply(design, neededDb(design));
    return { design, energy, total: sum(parts, (part) => energy[part]), y: designs.length - at };
  });
  const longest = max(bars, ({ total }) => total) ?? 1e-9;
  const unit = unitFor(longest, 'J');
  const joules = (value: number): string => withPrefix(value, 'J');
  const series = parts.flatMap((part, layer): Series[] => [
    ...bars.map(({ design, energy, total, y }): Series => {
      const from = sum(parts.slice(0, layer), (earlier) => energy[earlier]) / unit.size;
      const x = from + energy[part] / unit.size;
      const end: Partial<Point> = {
        label: { text: roughly(design) + joules(total), side: 'right' },
        lines: () => [
          plain(designName(design.settings)),
          hardwareText(design),
          ...parts.map((each) => `${each} ${joules(energy[each])}`),
        ],
        onClick: () => openCandidate(design),
      };
      return {
        name: `${designName(design.settings)}: ${part}`,
        kind: 'boxes',
        isUnlisted: true,
        look: { colour: design.settings.scheme, shape: null, dash: null, shade: PARTS[part].shade },
        points: [
          { x, y, box: { x: [from, x], y: [y - 0.36, y + 0.36] }, ...(layer === parts.length - 1 && end) },
        ],
      };
    }),
    {
      name: PARTS[part].name,
      isUnlisted: parts.length === 1,
      kind: 'boxes',
      look: { colour: 'muted', shape: null, dash: null, shade: PARTS[part].shade },
      points: [],
    },
  ]);

  return (
    <Panel
      title={parts.length > 1 ? 'Joules per bit' : `Joules per bit, for the ${parts[0]} alone`}
      summary={bars
        .map(({ design, total }) => `${schemeName(design.settings)} takes ${joules(total)}.`)
        .join(' ')}
      table={() => ({
        columns: ['Design', ...parts.map((part) => PARTS[part].name), 'In all'],
        rows: bars.map(({ design, energy, total }) => [
          plain(fullName(design)),
          ...parts.map((part) => joules(energy[part])),
          joules(total),
        ]),
      })}
      conditions={describeNeed(need)}
      givens={describeHardware(keys)}

      controls={controls}
    >
      <Chart
        label="Joules per bit of each scheme’s best design"
        x={{ label: `Energy per bit (${unit.name})`, domain: [0, (1.3 * longest) / unit.size] }}
        y={{
          label: '',
          domain: [0.4, Math.max(1, bars.length) + 0.6],
          ticks: bars.map(({ y }) => y),
          tickNames: bars.map(({ design }) => schemes[design.settings.scheme].name),
        }}
        series={series}
      />
    </Panel>
  );
}
