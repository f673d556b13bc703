import type { ReactNode } from 'react';
import type { ScoredSymbol } from '../model/detection/denseDetector';
import type { Design } from '../model/schemes/design';
import { signalAt } from '../model/schemes/table';
import { codewordAt } from '../model/shaping/symbolGroups';
import { receptionOf, type Sending } from '../model/signal/reception';
import { fixed, shorten } from '../settings/format';
import { Antennas, antennasWidth, valuesWidth } from './Antennas';
import { SvgMaths } from './Maths';
import { Paths } from './signal/Paths';
import { SignalPlane } from './signal/SignalPlane';
import type { Size } from './size';

/** A codeword and its antennas, one above the other in the order in which the signal passes them. Null is the idle symbol. */
export function MappingStage({
  design,
  symbol,
  width,
  height,
  isSender,
  isWrong,
}: Size & {
  design: Design;
  symbol: number | null;
  isSender: boolean;
  isWrong: boolean;
}): ReactNode {
  const signal = (symbol === null ? null : signalAt(design, symbol)) ?? { antennas: [] };
  const bits =
    symbol === null ? 'idle' : shorten(codewordAt(design.lengths, BigInt(symbol)), Math.floor(width / 11));
  const span = signal.points
    ? Math.min(width, valuesWidth([signal], design.txAntennas))
    : antennasWidth(design.txAntennas, width, 22);
  const [bitsY, antennasY] = isSender ? [-31, 27] : [33, -37];
  return (
    <g transform={`translate(0 ${height / 2})`}>
      <text className={isWrong ? 'bits large bad' : 'bits large'} x={width / 2} y={bitsY} textAnchor="middle">
        {bits}
      </text>
      <path className="axis" d={`M${width / 2},-17v24m-4,-5l4,5l4,-5`} />
      <Antennas
        signal={signal}
        txAntennas={design.txAntennas}
        x={(width - span) / 2}
        y={antennasY}
        width={span}
      />
    </g>
  );
}

const [PATHS_WIDTH, LEAST_PLANE_WIDTH] = [104, 140];

/** This one arrival among the decision regions, and where there is room the lit antennas' paths. */
export function SignalStage({ sending, width, height }: Size & { sending: Sending }): ReactNode {
  const { gains, sent } = sending;
  const left = width < PATHS_WIDTH + LEAST_PLANE_WIDTH ? 0 : PATHS_WIDTH;
  const box = { x: 0, y: 0, width: left, height };
  return (
    <>
      {left > 0 && <Paths gains={gains} lit={sent.signal.antennas} listening={gains.rxAntennas} box={box} />}
      <SignalPlane
        sending={sending}
        reception={receptionOf(sending)}
        box={{ ...box, x: left, width: width - left }}
      />
    </>
  );
}

const MOST_CANDIDATES = 6;

/** The nearest candidates, and always the sent and the decided one, each with the two parts of its metric. */
export function DetectorStage({
  design,
  candidates,
  sent,
  decided,
  width,
  height,
}: Size & {
  design: Design;
  candidates: readonly ScoredSymbol[];
  sent: number;
  decided: number;
}): ReactNode {
  const isKey = ({ symbol }: ScoredSymbol): boolean => symbol === sent || symbol === decided;
  const others = candidates
    .slice(0, MOST_CANDIDATES)
    .filter((candidate) => !isKey(candidate))
    .slice(0, MOST_CANDIDATES - new Set([sent, decided]).size);
  const shown = candidates.filter((candidate) => isKey(candidate) || others.includes(candidate));
  const left =
    (design.isOnOff
      ? antennasWidth(design.txAntennas, width * 0.3)
      : Math.min(
          width * 0.4,
          valuesWidth(
            shown.flatMap(({ symbol }) => signalAt(design, symbol) ?? []),
            design.txAntennas,
          ),
        )) + 8;
  const unit = (width - left - 88) / Math.max(...shown.map(({ distance, prior }) => distance + prior));
  return (
    <>
      <rect className="less" y={3} width={9} height={9} />
      <text className="quiet small" x={13} y={11}>
        distance²
      </text>
      <rect className="more" x={74} y={3} width={9} height={9} />
      <text className="quiet small" x={87} y={11}>
        <SvgMaths>{width < 215 ? 'prior, $ℓ$ ln 2' : 'prior, $ℓ$ ln 2; least wins'}</SvgMaths>
      </text>
      {shown.map(({ symbol, distance, prior }, i) => (
        <g
          key={symbol}
          className={symbol === decided ? 'on' : undefined}
          transform={`translate(0 ${18 + ((height - 32) / MOST_CANDIDATES) * (i + 0.5)})`}
        >
          <rect className="band" x={-4} y={-10} width={width + 8} height={20} rx={3} />
          <Antennas
            signal={signalAt(design, symbol) ?? { antennas: [] }}
            txAntennas={design.txAntennas}
            x={0}
            y={0}
            width={left - 8}
          />
          <rect className="less" x={left} y={-5} width={distance * unit} height={10} />
          <rect className="more" x={left + distance * unit} y={-5} width={prior * unit} height={10} />
          <text className="small" x={width - 50} y={4} textAnchor="end">
            {fixed(distance + prior, distance < 1000 ? 1 : 0)}
          </text>
          <text
            className={symbol === sent ? 'small strong' : 'small strong bad'}
            x={width}
            y={4}
            textAnchor="end"
          >
            {symbol === sent ? 'sent' : symbol === decided && (i === 0 ? 'chosen' : 'forced')}
          </text>
        </g>
      ))}
    </>
  );
}
