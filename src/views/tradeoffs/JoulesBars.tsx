import { max, sum } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Point, Series } from '../../charts/drawing';
import { schemes } from '../../model/schemes/schemes';
import type { Candidate } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import { joulesPartsOf, workedJoules, type JoulesParts } from '../../runs/tradeoffs/joulesParts';
import type { Need } from '../../runs/tradeoffs/need';
import { hardwareFor } from '../../runs/tradeoffs/supplyCost';
import { designName, schemeName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { unitFor, withPrefix } from '../../settings/format';
import { describeHardware, type HardwareKeys } from '../../settings/hardwareKeys';
import { Panel } from '../shell/Panel';
import { fullName, hardwareText, openCandidate, roughly } from './designs';

const PARTS = {
  circuits: { name: 'Circuits', shade: 0.25 },
  data: { name: 'Data', shade: 1 },
  pilots: { name: 'Pilots', shade: 0.6 },
};

interface Props {
  need: Need;
  keys: HardwareKeys;
  /** The cheapest first. */
  designs: readonly Candidate[];
  /** Leaves the circuits out. */
  amplifiersAlone?: boolean;
  /** Works the first bar out beneath the plot. */
  showsSums?: boolean;
  controls?: ReactNode;
}

/** Each scheme's best as a bar, split into what the circuits take, and what the amplifiers take for data and for pilots. */
export function JoulesBars({ need, keys, designs, amplifiersAlone, showsSums, controls }: Props): ReactNode {
  const parts: (keyof JoulesParts)[] = [
    ...(amplifiersAlone ? [] : (['circuits'] as const)),
    'data',
    ...(need.shared.coherence === null ? [] : (['pilots'] as const)),
  ];
  const sumsOf = (design: Candidate): string[] => {
    const { circuits, amplifiers } = workedJoules(design, need, keys);
    return [...(amplifiersAlone ? [] : [`circuits ${circuits}`]), `amplifiers ${amplifiers}`];
  };
  const bars = designs.map((design, at) => {
    const energy = joulesPartsOf(design, need, keys);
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
          ...sumsOf(design),
          ...(energy.pilots > 0 ? [`of which pilots ${joules(energy.pilots)}`] : []),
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
      title={amplifiersAlone ? 'Joules per bit, for the amplifiers alone' : 'Joules per bit'}
      summary={bars
        .map(({ design, total }) => `${schemeName(design.settings)} takes ${joules(total)}.`)
        .join(' ')}
      table={() => ({
        columns: ['Design', ...parts.map((part) => PARTS[part].name), 'In all', 'Worked out'],
        rows: bars.map(({ design, energy, total }) => [
          plain(fullName(design)),
          ...parts.map((part) => joules(energy[part])),
          joules(total),
          sumsOf(design).join('; '),
        ]),
      })}
      conditions={describeNeed(need)}
      givens={describeHardware(hardwareFor(need, keys))}
      caption={
        showsSums && bars.length > 0
          ? `${schemes[designs[0].settings.scheme].name}: ${sumsOf(designs[0]).join('; ')}.`
          : undefined
      }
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
