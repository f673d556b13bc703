import { use, useEffect, useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { isListable, type Design } from '../model/schemes/design';
import type { CodeTree, MergeStep } from '../model/shaping/codeTree';
import { codewordAt } from '../model/shaping/symbolGroups';
import { probability } from '../settings/format';
import { antennasWidth, valuesWidth } from './Antennas';
import { Printing } from './drawing';
import { Figure } from './Figure';
import { foldTree, type Branch } from './foldTree';
import type { Size } from './size';
import { TreeHeadings, TreeRow, type Columns } from './TreeRow';
import type { Zoom } from './useZoom';

interface Props {
  design: Design;
  tree: CodeTree;
  /** While Huffman's algorithm is being played: how far it has come. */
  merging: Pick<MergeStep, 'firstMerged' | 'count'> | null;
  zoom: Zoom;
  opened: ReadonlySet<string>;
  onOpen: (path: string) => void;
  /** Adds the optimal and the achieved probabilities, where there is room. */
  comparesOptimum: boolean;
  /** The symbol that is lit while none is pointed at. Clicking a leaf chooses it. */
  chosen: bigint | null;
  onChoose?: (symbol: bigint) => void;
  highlighted: bigint | null;
  onHighlight: (symbol: bigint | null) => void;
  /** Symbols from this index on are not looked up, since listing them takes time. */
  mostListed: number;
}

const LEAST_PITCH = 15;

/** An export shows the whole tree, and leaves the zoom on the screen alone. */
const UNZOOMED = { attach: undefined, transform: { k: 1, y: 0 }, setExtent: undefined, panBy: undefined };

export function TreeChart(props: Props): ReactNode {
  return <Figure label="Code tree">{(size) => <Tree {...props} size={size} />}</Figure>;
}

function columnsFor(design: Design, width: number, comparesOptimum: boolean): Columns {
  const compares = comparesOptimum && design.shaping !== null;
  const hasBars = compares && width > 520;
  const comparison = hasBars ? Math.min(230, width * 0.32) : compares ? 58 : 0;
  const bits = width - comparison - 82;
  const antennaWidth = design.isOnOff
    ? antennasWidth(design.txAntennas, width * 0.3)
    : Math.min(
        width * 0.45,
        valuesWidth(design.signals(Math.min(64, Number(design.size))), design.txAntennas),
      );
  return {
    antennas: bits - Math.max(antennaWidth, compares && !hasBars ? 60 : 112) - 8,
    antennaWidth,
    bits,
    comparison: comparison > 0 ? width - comparison : null,
    hasBars,
    width,
  };
}

function Tree({
  design,
  tree,
  merging,
  zoom,
  opened,
  onOpen,
  comparesOptimum,
  chosen,
  onChoose,
  highlighted,
  onHighlight,
  mostListed,
  size,
}: Props & { size: Size }): ReactNode {
  const { attach, transform, setExtent, panBy } = use(Printing) ? UNZOOMED : zoom;
  const columns = columnsFor(design, size.width, comparesOptimum);
  const top = columns.comparison === null ? 4 : 22;
  const height = size.height - top - 2;
  const leastPitch = merging ? LEAST_PITCH - 2 : LEAST_PITCH;
  const budget = Math.max(4, Math.floor((height * transform.k) / leastPitch));
  const focus = merging && tree.pathToInner(merging.firstMerged - BigInt(merging.count === 0n));
  const { branches, rows } = useMemo(
    () => foldTree(tree, design.groups, budget, opened, focus),
    [tree, design, budget, opened, focus],
  );
  const pitch = Math.min(44, Math.max(leastPitch, (height * transform.k) / rows.length));
  const contentHeight = pitch * rows.length;
  useEffect(
    () => setExtent?.(height, Math.max(height, contentHeight) / transform.k),
    [setExtent, height, contentHeight, transform.k],
  );
  const focusRow = transform.k === 1 ? branches.find(({ path }) => path === focus)?.row : undefined;
  const pan = focusRow === undefined ? transform.y : height / 2 - pitch * focusRow;
  const shift =
    contentHeight < height
      ? (height - contentHeight) / 2
      : Math.min(0, Math.max(height - contentHeight, pan));

  const left = merging ? 22 : 10;
  const step = (columns.antennas - left - 22) / Math.max(...rows.map(({ path }) => path.length));
  const x = ({ path }: Branch): number => left + step * path.length;
  const y = ({ row }: Branch): number => top + shift + pitch * (row + 0.5);
  const symbol = highlighted ?? chosen;
  const lit = symbol !== null && symbol < design.size && !merging ? codewordAt(design.lengths, symbol) : null;
  const isLit = ({ path }: Branch): boolean => lit?.startsWith(path) ?? false;
  const sinceMerge = ({ node }: Branch): bigint =>
    merging ? tree.innerBefore(node) - merging.firstMerged : 0n;
  const isNew = (branch: Branch): boolean => merging !== null && sinceMerge(branch) < merging.count;
  const parents = branches.filter((branch) => branch.children.length > 0 && sinceMerge(branch) >= 0n);

  const activate = ({ leaves, firstSymbol, path }: Branch): void =>
    leaves === 1n ? onChoose?.(firstSymbol) : onOpen(path);

  function onKeyDown(event: KeyboardEvent): void {
    const at = highlighted === null ? -1 : rows.findIndex(isLit);
    const next = rows[at + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)] as Branch | undefined;
    if (event.key === 'Enter' && at >= 0) activate(rows[at]);
    if (!next) return;
    event.preventDefault();
    onHighlight(next.firstSymbol);
    panBy?.(Math.min(Math.max(y(next), top + pitch), top + height - pitch) - y(next));
  }

  return (
    <g
      ref={attach}
      data-scale={transform.k}
      className={isListable(design) ? 'tree smooth' : 'tree'}
      data-has-bars={columns.hasBars || undefined}
      tabIndex={0}
      role="group"
      aria-label="Leaves: the arrow keys go through them, and Enter unfolds or chooses one"
      onKeyDown={onKeyDown}
      onPointerLeave={() => onHighlight(null)}
    >
      <rect width={size.width} height={size.height} fill="transparent" data-screen-only />
      {rows
        .filter((row) => y(row) > -pitch && y(row) < size.height + pitch)
        .map((row) => (
          <g
            key={row.path}
            className={isLit(row) ? 'tree-row moves on' : 'tree-row moves'}
            transform={`translate(0 ${y(row)})`}
            onPointerEnter={() => onHighlight(row.firstSymbol)}
            onClick={() => activate(row)}
          >
            <TreeRow
              design={design}
              row={row}
              x={x(row)}
              pitch={pitch}
              columns={columns}
              isMerging={merging !== null}
              isJoined={sinceMerge(row) >= 0n}
              mostListed={mostListed}
            />
          </g>
        ))}
      {parents.flatMap((parent) =>
        parent.children.map((child, bit) => (
          <g key={child.path} className={isLit(child) || isNew(parent) ? 'edge on' : 'edge'}>
            <path className="moves" d={`M${x(parent)},${y(parent)}V${y(child)}H${x(child)}`} />
            {!merging && step >= 12 && (
              <text className="tiny moves" transform={`translate(${x(parent) + 3} ${y(child) - 2.5})`}>
                {bit}
              </text>
            )}
          </g>
        )),
      )}
      {merging &&
        parents
          .filter((parent) => step > 44 || isNew(parent))
          .map((parent) => (
            <text
              key={parent.path}
              className={isNew(parent) ? 'small strong' : 'small quiet'}
              x={x(parent) + 4}
              y={y(parent) + 4}
            >
              {probability(tree.groupOf(parent.node).log2Value)}
            </text>
          ))}
      {columns.comparison !== null && <TreeHeadings columns={columns} isMerging={merging !== null} />}
    </g>
  );
}
