import { cumsum, range } from 'd3';
import type { ReactNode } from 'react';
import { Antennas, antennasWidth } from './Antennas';
import { Figure } from './Figure';

export interface Codeword {
  bits: string;
  /** The symbol's place in the message, which a click goes to. Null in a row that cannot be clicked. */
  position: number | null;
  isMistaken: boolean;
  isAhead: boolean;
}

export interface RibbonFrame {
  title: string;
  /** `detail` follows the text where there is room. */
  verdict: { text: string; detail?: string; tone: 'good' | 'warn' | 'bad' } | null;
  /** The first row is what was sent; the others are compared with it bit by bit. */
  rows: { label: string; codewords: Codeword[] }[];
  idlePosition: number;
}

interface Props {
  frames: readonly RibbonFrame[];
  frameBits: number;
  txAntennas: number;
  focus: number;
  onFocus: (position: number) => void;
}

const [LABEL, ROW, HEAD, GAP] = [58, 19, 20, 5];
const [LEAST_PITCH, GREATEST_PITCH] = [7.6, 16];

const lengthOf = (codewords: readonly Codeword[]): number =>
  codewords.reduce((sum, { bits }) => sum + bits.length, 0);

/** Frames as rows of bits, one column a bit, so that a slip shows as a shift. Long frames wrap. */
export function Ribbons({ frames, ...props }: Props): ReactNode {
  const longest = Math.max(
    props.frameBits,
    ...frames.flatMap(({ rows }) => rows.map(({ codewords }) => lengthOf(codewords))),
  );
  const linesFor = (width: number): number =>
    Math.ceil(longest / Math.max(8, Math.floor((width - LABEL - 2) / LEAST_PITCH)));
  const heightFor = (width: number): number => HEAD + linesFor(width) * (ROW * frames[0].rows.length + GAP);
  return (
    <Figure label="Frames, bit by bit" heightFor={(width) => frames.length * heightFor(width)}>
      {({ width }) =>
        frames.map((frame, i) => (
          <g key={frame.title} transform={`translate(0 ${i * heightFor(width)})`}>
            <Ribbon
              {...props}
              frame={frame}
              width={width}
              lines={linesFor(width)}
              perLine={Math.ceil(longest / linesFor(width))}
            />
          </g>
        ))
      }
    </Figure>
  );
}

function Ribbon({
  frame,
  width,
  lines,
  perLine,
  frameBits,
  txAntennas,
  focus,
  onFocus,
}: Omit<Props, 'frames'> & { frame: RibbonFrame; width: number; lines: number; perLine: number }): ReactNode {
  const { title, verdict, rows, idlePosition } = frame;
  const pitch = Math.min(GREATEST_PITCH, (width - LABEL - 2) / perLine);
  const sent = rows[0].codewords.map(({ bits }) => bits).join('');
  const x = (bit: number): number => LABEL + (bit % perLine) * pitch;
  const y = (bit: number, row: number): number =>
    HEAD + Math.floor(bit / perLine) * (ROW * rows.length + GAP) + row * ROW;
  const isWide = width > 480;
  const idleWidth = antennasWidth(txAntennas, 70, 9);

  function codeword(
    { bits, position, isMistaken, isAhead }: Codeword,
    start: number,
    row: number,
  ): ReactNode {
    const places = range(start, start + bits.length);
    const kindOf = (bit: number): string =>
      bit >= frameBits
        ? row === 0
          ? 'borrowed'
          : 'discarded'
        : bits[bit - start] === sent[bit]
          ? ''
          : 'wrong';
    const pieces = places
      .filter((bit) => bit === start || bit % perLine === 0)
      .map((from) => [from, Math.min(start + bits.length, from - (from % perLine) + perLine)]);
    return (
      <g
        key={start}
        className={`codeword${position === focus ? ' on' : ''}${isMistaken ? ' mistaken' : ''}`}
        opacity={isAhead ? 0.25 : undefined}
        onClick={() => position !== null && onFocus(position)}
      >
        {places.filter(kindOf).map((bit) => (
          <rect key={bit} className={kindOf(bit)} x={x(bit)} y={y(bit, row)} width={pitch} height={ROW - 3} />
        ))}
        {pieces.map(([from, to]) => (
          <g key={from}>
            <rect
              className="outline"
              x={x(from) + 0.5}
              y={y(from, row)}
              width={(to - from) * pitch - 1}
              height={ROW - 3}
              rx={3}
            />
            <text
              className="bits small"
              x={range(from, to)
                .map((bit) => (x(bit) + pitch / 2 - 3.4).toFixed(1))
                .join(' ')}
              y={y(from, row) + 12}
            >
              {bits.slice(from - start, to - start)}
            </text>
          </g>
        ))}
      </g>
    );
  }

  return (
    <>
      <text className="strong" y={13}>
        {title}
      </text>
      {verdict && (
        <text className={`frame-verdict ${verdict.tone}`} x={Math.max(LABEL, 7.5 * title.length) + 10} y={13}>
          {verdict.text}
          {isWide && verdict.detail}
        </text>
      )}
      {isWide && (
        <g onClick={() => onFocus(idlePosition)}>
          <text
            className={focus === idlePosition ? 'small strong' : 'small quiet'}
            x={width - idleWidth - 6}
            y={13}
            textAnchor="end"
          >
            then idle
          </text>
          <Antennas
            signal={{ antennas: [] }}
            txAntennas={txAntennas}
            x={width - idleWidth - 1}
            y={9}
            width={idleWidth}
          />
        </g>
      )}
      {rows.map(({ label, codewords }, row) => {
        const starts = cumsum([0, ...codewords.map(({ bits }) => bits.length)]);
        return (
          <g key={label}>
            {range(lines).map((line) => (
              <text key={line} className="quiet small" y={y(line * perLine, row) + 12}>
                {label}
              </text>
            ))}
            {codewords.map((each, i) => codeword(each, starts[i], row))}
          </g>
        );
      })}
    </>
  );
}
