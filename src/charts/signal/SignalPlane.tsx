import { least, range } from 'd3';
import { useId, useState, type CSSProperties, type ReactNode } from 'react';
import { printSignal } from '../../model/schemes/table';
import { gainOf, termsOf, type Gains } from '../../model/signal/gains';
import type { Point } from '../../model/signal/plane';
import type { Reception, Sending } from '../../model/signal/reception';
import { decisionRegions, type Site } from '../../model/signal/regions';
import { dyadic } from '../../settings/format';
import { pixelText, type Pixel } from '../size';
import { GainHandles, HANDLE_RADIUS, HANDLE_REACH } from './GainHandles';
import { Arrivals, Arrow, Pattern, patternWidth } from './glyphs';
import { boxAround, placeLabels, type Box } from '../placeLabels';
import { cornersOf, fitViewport, keepInside, toPixel, toPoint, type Viewport } from './viewport';

export interface PlaneProps {
  sending: Sending;
  reception: Reception;
  /** Leaves out the regions and the arrivals. */
  hasPointsOnly?: boolean;
  /** The prior cost per bit of another detector, whose boundaries are dashed in. */
  otherCostPerBit?: number;
  highlighted?: number | null;
  onHighlight?: (symbol: number | null) => void;
  onChoose?: (symbol: number) => void;
  /** The antennas whose gains were dragged. */
  moved?: readonly number[];
  /** With one receiver, gives each antenna's gain a handle. */
  onMoveGain?: (antenna: number, to: Point) => void;
}

/** With more antennas than this, only the lit ones get a handle. */
const MOST_HANDLES = 12;
/** The square units of the plane for each label, which keeps a crowd of points readable. */
const ROOM_PER_LABEL = 9000;

/** The partial sums of the sent symbol's terms h·x, from the origin to its point. */
function chainOf({ sent, gains, snr }: Sending): Point[] {
  const chain: Point[] = [[0, 0]];
  for (const [i, [x, y]] of termsOf(sent.signal, gains).entries())
    chain.push([chain[i][0] + Math.sqrt(snr) * x, chain[i][1] + Math.sqrt(snr) * y]);
  return chain;
}

const scaled = (gains: Gains, antenna: number, snr: number): Point => {
  const [x, y] = gainOf(gains, antenna);
  return [Math.sqrt(snr) * x, Math.sqrt(snr) * y];
};

/** The received points in their decision regions, and the noisy arrivals among them. */
export function SignalPlane(props: PlaneProps & { box: Box }): ReactNode {
  const { sending, reception, otherCostPerBit, highlighted, onHighlight, onChoose, onMoveGain, box } = props;
  const { design, gains, snr, sent } = sending;
  const { points, centre } = reception;
  const arrivals = props.hasPointsOnly ? [] : reception.arrivals;
  const clip = useId().replaceAll(/\W/g, '');
  // The view holds still under a dragged gain, or the handle would run from the pointer.
  const [held, setHeld] = useState<Viewport | null>(null);

  const chain = gains.rxAntennas === 1 ? chainOf(sending) : [];
  const allAntennas = design.txAntennas <= MOST_HANDLES ? range(design.txAntennas) : sent.signal.antennas;
  const movable = chain.length > 0 && onMoveGain ? allAntennas : [];
  const lone = arrivals.length === 1 ? arrivals[0] : null;
  const viewport =
    held ??
    fitViewport(
      reception,
      [...chain, ...movable.map((antenna) => scaled(gains, antenna, snr)), ...(lone ? [lone.at] : [])],
      box,
    );
  const pixel = (point: Point): Pixel => toPixel(viewport, box, point);
  // The regions reach past the box, so that their outer edges are not drawn.
  const frame = cornersOf(box, 4).map((corner) => toPoint(viewport, box, corner));
  const outlines = (sites: readonly Site[], count?: number): string[] =>
    decisionRegions(sites, frame, count).map((region) =>
      region.length === 0 ? '' : `M${region.map((corner) => pixelText(pixel(corner))).join('L')}z`,
    );

  const shortest = Math.min(...points.map(({ length }) => length));
  const largest = Math.max(2.5, Math.min(9, 0.14 * Math.sqrt((box.width * box.height) / points.length)));
  const marks = points.map((point) => ({
    ...point,
    at: pixel(point.at),
    // The area follows the probability, down to a size that can still be seen.
    radius: Math.max(2, 0.4 * largest, largest * 2 ** ((shortest - point.length) / 2)),
    width: patternWidth(point.signal, design.txAntennas),
  }));
  const handles = movable.map((antenna) => ({
    antenna,
    gain: gainOf(gains, antenna),
    pixel: pixel(scaled(gains, antenna, snr)),
    isMoved: props.moved?.includes(antenna) ?? false,
    isLit: sent.signal.antennas.includes(antenna),
    isPoint: points.some(({ signal }) => !signal.points && signal.antennas.join() === String(antenna)),
  }));
  const precedence = ({ symbol, length }: (typeof marks)[number]): number =>
    symbol === sent.symbol ? -2 : symbol === highlighted ? -1 : length;
  const room = (box.width * box.height) / ROOM_PER_LABEL;
  // In a crowd, labels would hide the regions, so only the sent point and the one pointed at keep theirs.
  const labelled = marks
    .filter((mark) => marks.length <= Math.max(4, 1.5 * room) || precedence(mark) < 0)
    .toSorted((a, b) => precedence(a) - precedence(b));
  const labels = placeLabels(
    labelled.map(({ at, radius, width }, i) => ({
      at,
      width,
      // The sent point's label keeps off its cloud, where there is room.
      radii: [
        ...(i === 0 && !lone && points.length <= 3 ? [1.5 * viewport.scale] : []),
        radius + 2,
        radius + 7,
      ],
    })),
    [
      ...marks.filter(({ length }) => length === shortest).map(({ at, radius }) => boxAround(at, radius)),
      ...handles.map((handle) => boxAround(handle.pixel, HANDLE_RADIUS)),
      ...(lone ? [boxAround(pixel(lone.at), 14)] : []),
    ],
    box,
    arrivals.filter(({ verdict }) => verdict !== 'right').map(({ at }) => boxAround(pixel(at), 2)),
  );

  return (
    <g className="signal-plane" onPointerLeave={() => onHighlight?.(null)}>
      <clipPath id={clip}>
        <rect {...box} rx={6} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {outlines(props.hasPointsOnly ? [] : points).map((outline, i) => (
          <path
            key={points[i].symbol}
            className={`region${i === 0 ? ' is-sent' : points[i].symbol === highlighted ? ' on' : ''}`}
            d={outline}
            style={{ '--likely': marks[i].radius / largest } as CSSProperties}
            onPointerEnter={() => onHighlight?.(points[i].symbol)}
          />
        ))}
        {otherCostPerBit !== undefined && (
          <path
            className="other-boundary"
            d={
              outlines(
                points.map(({ at, length }) => ({ at, prior: length * otherCostPerBit })),
                1,
              )[0]
            }
          />
        )}
        {(['right', 'hidden', 'wrong'] as const).map((verdict) => (
          <Arrivals
            key={verdict}
            verdict={verdict}
            size={lone ? 1.5 : Math.max(0.5, Math.min(1, viewport.scale / 22))}
            at={arrivals.filter((arrival) => arrival.verdict === verdict).map(({ at }) => pixel(at))}
          />
        ))}
        {chain.slice(1).map((to, i) => (
          <Arrow key={i} from={pixel(chain[i])} to={pixel(to)} short={i === chain.length - 2 ? 6 : 0} />
        ))}
        {lone && (
          <>
            <Arrow from={pixel(centre)} to={pixel(lone.at)} short={4} />
            <text className="maths variable" x={pixel(lone.at)[0] + 6} y={pixel(lone.at)[1] - 5}>
              y
            </text>
          </>
        )}
        {labels[0] && (
          <path
            className="spoke"
            d={`M${pixelText(labelled[0].at)}L${pixelText(keepInside(labels[0], labelled[0].at))}`}
          />
        )}
        {marks.toReversed().map(({ symbol, signal, length, at: [x, y], radius }) => (
          <g
            key={symbol}
            className={`point${symbol === sent.symbol ? ' is-sent' : ''}${onChoose ? ' chooses' : ''}`}
            onPointerEnter={() => onHighlight?.(symbol)}
            onClick={() => onChoose?.(symbol)}
          >
            <title>{`${printSignal(signal, design.txAntennas)}, sent with probability ${dyadic(length)}`}</title>
            {symbol === sent.symbol && <circle className="halo" cx={x} cy={y} r={radius + 3} />}
            <circle cx={x} cy={y} r={radius} />
          </g>
        ))}
        {labels.map(
          (place, i) =>
            place && (
              <g key={labelled[i].symbol} className={i === 0 ? 'pattern is-sent' : 'pattern'}>
                <Pattern signal={labelled[i].signal} txAntennas={design.txAntennas} box={place} />
              </g>
            ),
        )}
      </g>
      <rect className="block" {...box} rx={6} />
      {onMoveGain && (
        <g onGotPointerCapture={() => setHeld(viewport)} onLostPointerCapture={() => setHeld(null)}>
          <GainHandles
            gains={handles}
            origin={pixel([0, 0])}
            gainAt={(to) => {
              const [x, y] = toPoint(viewport, box, keepInside(box, to));
              return [x / Math.sqrt(snr), y / Math.sqrt(snr)];
            }}
            onMove={onMoveGain}
            onPress={([x, y]) => {
              const distance = ({ at }: (typeof marks)[number]): number => Math.hypot(at[0] - x, at[1] - y);
              const nearest = least(marks, distance);
              if (nearest && distance(nearest) < HANDLE_REACH) onChoose?.(nearest.symbol);
            }}
          />
        </g>
      )}
    </g>
  );
}
