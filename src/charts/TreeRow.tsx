import type { ReactNode } from 'react';
import type { Design } from '../model/schemes/design';
import { signalAt } from '../model/schemes/table';
import { groupAt, type SymbolGroup } from '../model/shaping/symbolGroups';
import { count, probability, significant, weightName } from '../settings/format';
import { Antennas } from './Antennas';
import type { Branch } from './foldTree';
import { SvgMaths } from './Maths';

/** Where each column starts. */
export interface Columns {
  antennas: number;
  antennaWidth: number;
  bits: number;
  /** The optimal probability beside the achieved one, or null for neither. */
  comparison: number | null;
  /** Without room for bars there is one probability: the optimal while merging, and then the achieved. */
  hasBars: boolean;
  width: number;
}

interface Props {
  design: Design;
  row: Branch;
  x: number;
  pitch: number;
  columns: Columns;
  isMerging: boolean;
  /** False for a folded group whose leaves have yet to merge. */
  isJoined: boolean;
  mostListed: number;
}

const CHARACTER = 6.2;

const span = (from: number, to: number): string =>
  [...new Set([significant(from), significant(to)])].join('–');

/** A leaf with its antennas and codeword, or a folded subtree with its number of leaves. */
export function TreeRow({
  design,
  row,
  x,
  pitch,
  columns,
  isMerging,
  isJoined,
  mostListed,
}: Props): ReactNode {
  const [first, last] = [groupAt(design.groups, row.firstSymbol), groupAt(design.groups, row.lastSymbol)];
  const isLeaf = row.leaves === 1n;
  const signal = isLeaf && row.firstSymbol < mostListed ? signalAt(design, Number(row.firstSymbol)) : null;
  const [leaves, weights] = [
    `×${count(row.leaves)}`,
    ` ${weightName(design)} ${span(first.weight, last.weight)}`,
  ];
  // In a custom order, the leaves between the first and the last may have any weight.
  const isSorted = row.isUniform || design.shaping !== null || design.rule !== null;
  const weightsFit = isSorted && (leaves + weights).length * CHARACTER <= columns.bits - columns.antennas;
  return (
    <>
      <rect className="band" y={-pitch / 2} width={columns.width} height={pitch} rx={3} data-screen-only />
      <path className="leader" d={`M${x},0H${columns.antennas - 5}`} />
      {isLeaf || !isJoined ? (
        <circle className="node" cx={x} r={2.5} />
      ) : (
        <path className="fold" d={`M${x},0l12,-5.5v11z`} />
      )}
      {signal ? (
        <Antennas
          signal={signal}
          txAntennas={design.txAntennas}
          x={columns.antennas}
          y={0}
          width={signal.points ? columns.bits - columns.antennas - 8 : columns.antennaWidth}
        />
      ) : (
        <text className="small" x={columns.antennas} y={4}>
          <tspan className="strong">{leaves}</tspan>
          {weightsFit && <tspan className="quiet">{weights}</tspan>}
        </text>
      )}
      {isMerging ? null : isLeaf && row.path.length <= 10 ? (
        <text className="bits" x={columns.bits} y={4}>
          {row.path}
        </text>
      ) : (
        <text className="quiet small" x={columns.bits} y={4}>
          {last.length === 1 ? '1 bit' : `${span(first.length, last.length)} bits`}
        </text>
      )}
      {row.isUniform && <Comparison design={design} group={first} columns={columns} isMerging={isMerging} />}
    </>
  );
}

/** A bar grows right where a symbol is sent more often than is optimal, and left where less: full at a factor 2. */
function Comparison({
  design,
  group,
  columns,
  isMerging,
}: {
  design: Design;
  group: SymbolGroup;
  columns: Columns;
  isMerging: boolean;
}): ReactNode {
  if (columns.comparison === null || !design.shaping) return null;
  const { spectrum, optimum } = design.shaping;
  const log2Optimal = optimum.log2Probability[spectrum.findIndex(({ weight }) => weight === group.weight)];
  const { optimal, achieved, middle, reach } = comparisonPlaces(columns.comparison, columns.width);
  const excess = reach * Math.max(-1, Math.min(1, -group.length - log2Optimal));
  return (
    <>
      <text className="small" x={optimal} y={4}>
        {probability(columns.hasBars || isMerging ? log2Optimal : -group.length)}
      </text>
      {columns.hasBars && !isMerging && (
        <>
          <text className="small" x={achieved} y={4}>
            {probability(-group.length)}
          </text>
          <rect
            className={excess > 0 ? 'more' : 'less'}
            x={Math.min(middle, middle + excess)}
            y={-4}
            width={Math.abs(excess)}
            height={8}
          />
          <path className="axis" d={`M${middle},-7v14`} />
        </>
      )}
    </>
  );
}

function comparisonPlaces(
  from: number,
  to: number,
): Record<'optimal' | 'achieved' | 'middle' | 'reach', number> {
  const reach = (to - from - 116) / 2;
  return { optimal: from, achieved: from + 58, middle: to - reach - 2, reach };
}

export function TreeHeadings({ columns, isMerging }: { columns: Columns; isMerging: boolean }): ReactNode {
  const { optimal, achieved, middle } = comparisonPlaces(columns.comparison ?? 0, columns.width);
  return (
    <>
      <rect width={columns.width} height={20} fill="var(--surface)" />
      <text className="quiet small" x={columns.antennas} y={13}>
        antennas
      </text>
      <text className="quiet small" x={optimal} y={13}>
        <SvgMaths>{isMerging ? '$P_i$ of each' : columns.hasBars ? 'optimal' : 'sent'}</SvgMaths>
      </text>
      {!isMerging && (
        <text className="quiet small" x={columns.bits} y={13}>
          bits
        </text>
      )}
      {columns.hasBars && !isMerging && (
        <>
          <text className="quiet small" x={achieved} y={13}>
            sent
          </text>
          <text className="quiet small" x={middle} y={13} textAnchor="middle">
            excess
          </text>
        </>
      )}
    </>
  );
}
