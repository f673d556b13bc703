import { max } from 'd3';
import { useMemo, type ReactNode } from 'react';
import type { Walk } from '../model/replay/walk';
import type { Design } from '../model/schemes/design';
import { canonicalTree } from '../model/shaping/codeTree';
import { dyadic } from '../settings/format';
import { Antennas } from './Antennas';
import { Figure } from './Figure';
import { foldTree, type Branch } from './foldTree';

interface Props {
  design: Design;
  /** All the bits, and how many of them have been read. */
  bits: string;
  read: number;
  walk: Walk;
}

const [TAPE_HEIGHT, TAPE_LEFT, LEAF_WIDTH, DOT_PITCH] = [62, 40, 200, 13];

/** A row of bits above a small code's whole tree, with the way that they have taken down it. */
export function WalkChart(props: Props): ReactNode {
  const { design, walk } = props;
  const { branches, rows } = useMemo(
    () => foldTree(canonicalTree(design.lengths), design.groups, Infinity, new Set()),
    [design],
  );
  const signals = design.signals(rows.length);
  const depth = max(rows, ({ path }) => path.length) ?? 1;
  const isOnWay = ({ path }: Branch): boolean => walk.path.startsWith(path);
  return (
    <Figure label="Bits on their way down the tree">
      {({ width, height }) => {
        const [leaves, pitch] = [width - LEAF_WIDTH, (height - TAPE_HEIGHT) / rows.length];
        const step = (leaves - 26) / depth;
        const x = ({ path }: Branch): number => 14 + step * path.length;
        const y = ({ row }: Branch): number => TAPE_HEIGHT + pitch * (row + 0.5);
        const here = branches.find(({ path }) => path === walk.path) ?? branches[0];
        return (
          <>
            <Tape {...props} width={width} />
            {rows.map((row, symbol) => (
              <g
                key={row.path}
                className={isOnWay(row) ? 'on' : undefined}
                transform={`translate(0 ${y(row)})`}
              >
                <rect
                  className="band"
                  x={leaves - 4}
                  y={-pitch / 2}
                  width={LEAF_WIDTH + 4}
                  height={pitch}
                  rx={4}
                />
                <path className="leader" d={`M${x(row)},0H${leaves - 4}`} />
                <circle className="node" cx={x(row)} r={2.5} />
                <Antennas
                  signal={signals[symbol]}
                  txAntennas={design.txAntennas}
                  x={leaves}
                  y={0}
                  width={DOT_PITCH * design.txAntennas}
                />
                <text className="bits" x={leaves + 82} y={4}>
                  {row.path}
                </text>
                <text className="quiet" x={width - 6} y={4} textAnchor="end">
                  {dyadic(row.path.length)}
                </text>
              </g>
            ))}
            {branches.flatMap((parent) =>
              parent.children.map((child, bit) => (
                <g key={child.path} className={isOnWay(child) ? 'edge on' : 'edge'}>
                  <path d={`M${x(parent)},${y(parent)}V${y(child)}H${x(child)}`} />
                  <text
                    className={isOnWay(child) ? 'strong' : 'small quiet'}
                    x={x(parent) + Math.min(13, step / 2)}
                    y={y(child) - 3}
                    textAnchor="middle"
                  >
                    {bit}
                  </text>
                </g>
              )),
            )}
            <circle
              className="walker"
              r={6.5}
              style={{ transform: `translate(${x(here)}px, ${y(here)}px)` }}
            />
          </>
        );
      }}
    </Figure>
  );
}

/** The bits, boxed into codewords as they are read, each above the antennas that it switched on. */
function Tape({ design, bits, read, walk, width }: Props & { width: number }): ReactNode {
  const pitch = (width - TAPE_LEFT - 2) / bits.length;
  const signals = design.signals(Number(design.size));
  const startOf = (word: number): number =>
    walk.sent.slice(0, word).reduce((sum, sent) => sum + sent.bits.length, 0);
  return (
    <>
      <text className="quiet" y={21}>
        bits
      </text>
      <text className="quiet" y={45}>
        sent
      </text>
      <g transform={`translate(${TAPE_LEFT} 0)`}>
        <rect
          className="just-read"
          x={(read - walk.path.length) * pitch}
          y={4}
          width={walk.path.length * pitch}
          height={25}
          rx={4}
        />
        {walk.sent.map(({ bits: word, symbol }, i) => {
          const [left, span] = [startOf(i) * pitch, word.length * pitch];
          const dots = Math.min(span - 6, DOT_PITCH * design.txAntennas);
          return (
            <g key={i}>
              <rect className="axis" x={left + 1} y={4} width={span - 2} height={25} rx={4} />
              <Antennas
                signal={signals[symbol]}
                txAntennas={design.txAntennas}
                x={left + (span - dots) / 2}
                y={41}
                width={dots}
              />
            </g>
          );
        })}
        {Array.from(bits, (bit, i) => (
          <text
            key={i}
            className={i < read ? 'bits large' : 'bits large quiet'}
            x={(i + 0.5) * pitch}
            y={23}
            textAnchor="middle"
          >
            {bit}
          </text>
        ))}
      </g>
    </>
  );
}
