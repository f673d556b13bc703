import type { ReactNode } from 'react';
import type { Gains } from '../../model/signal/gains';
import type { Arrival } from '../../model/signal/reception';
import { Figure } from '../Figure';
import { SvgMaths } from '../Maths';
import type { Size } from '../size';
import { Arrivals } from './glyphs';
import { Paths } from './Paths';
import type { Box } from '../placeLabels';
import { SignalPlane, type PlaneProps } from './SignalPlane';

interface Props extends PlaneProps {
  /** The whole channel, of which the plane may show one receiver's part. */
  gains: Gains;
  /** The detector whose boundaries are dashed in. */
  otherDetector?: string;
  /** What the picture was drawn with, in a few short lines. Without them the picture has no key. */
  notes?: readonly string[];
}

const [NARROW, LINE, KEY_WIDTH, LEAST_PATHS_WIDTH] = [388, 17, 140, 100];
const LEAST_STACK_HEIGHT = 200;

const keyWidthOf = (keyRows: number): number => (keyRows > 0 ? KEY_WIDTH : 0);

/** In a figure that is also low, a stack would leave the plane no height. */
const isStacked = ({ width, height }: Size, keyWidth: number): boolean =>
  width < NARROW + (height < LEAST_STACK_HEIGHT ? 0 : keyWidth);

const VERDICT_NAMES: Record<Arrival['verdict'], string> = {
  right: 'right',
  wrong: 'wrong',
  hidden: 'lost to a fourth',
};

/** The antennas, the plane and the key: side by side, or where the figure is narrow one above the other. */
function layOut({ width, height }: Size, keyRows: number): Record<'paths' | 'plane' | 'key', Box> {
  const keyWidth = keyWidthOf(keyRows);
  if (isStacked({ width, height }, keyWidth)) {
    const [top, keyHeight] = [Math.min(84, height * 0.2), LINE * Math.ceil(keyRows / 2) + 4];
    return {
      paths: { x: 0, y: 2, width, height: top },
      plane: { x: 1, y: top + 8, width: width - 2, height: height - top - keyHeight - 10 },
      key: { x: 0, y: height - keyHeight + 2, width, height: keyHeight },
    };
  }
  const left = Math.min(150, Math.max(LEAST_PATHS_WIDTH, width * 0.19), height - 1);
  return {
    paths: { x: 0, y: 0, width: left, height },
    plane: { x: left + 1, y: 1, width: width - left - keyWidth - 10, height: height - 2 },
    key: { x: width - KEY_WIDTH, y: 0, width: KEY_WIDTH, height },
  };
}

/** What the receiver sees: the antennas and their paths, and beside them the plane in which it decides. */
export function SignalChart({ gains, otherDetector, notes, ...plane }: Props): ReactNode {
  const { sending, reception } = plane;
  const verdicts = sending.gains.rxAntennas > 1 && sending.design.size > 3 ? 3 : 2;
  const key: { mark?: ReactNode; text: string }[] = !notes
    ? []
    : [
        {
          mark: (
            <g className="point is-sent">
              <circle className="halo" r={6.5} />
              <circle r={3.5} />
            </g>
          ),
          text: `sent ${reception.arrivals.length} times`,
        },
        ...(['right', 'wrong', 'hidden'] as const).slice(0, verdicts).map((verdict) => ({
          mark: <Arrivals verdict={verdict} at={[[0, 0]]} />,
          text: `${reception.arrivals.filter((arrival) => arrival.verdict === verdict).length} ${VERDICT_NAMES[verdict]}`,
        })),
        {
          mark: (
            <g className="point">
              <circle cx={-3} r={4.5} />
              <circle cx={6} r={2.2} />
            </g>
          ),
          text: 'others, by probability',
        },
        ...(sending.gains.rxAntennas === 1 && plane.onMoveGain
          ? [{ mark: <circle className="grip" r={6} />, text: 'an antenna’s gain' }]
          : []),
        ...(sending.gains.rxAntennas === 1 && plane.moved?.length
          ? [
              {
                mark: (
                  <g className="gain">
                    <circle className="moved" r={6} />
                  </g>
                ),
                text: 'dragged',
              },
            ]
          : []),
        ...(otherDetector
          ? [{ mark: <path className="other-boundary" d="M-7,0h15" />, text: `${otherDetector} boundary` }]
          : []),
        ...notes.map((text) => ({ text })),
      ];
  return (
    <Figure label="The antennas, and the received points with their decision regions">
      {(size) => {
        const boxes = layOut(size, key.length);
        const rows = isStacked(size, KEY_WIDTH) ? Math.ceil(key.length / 2) : key.length;
        const pitch =
          rows < key.length ? LINE : Math.max(12, Math.min(LINE, (size.height - 24) / (rows - 1)));
        return (
          <>
            <Paths
              gains={gains}
              lit={sending.sent.signal.antennas}
              listening={sending.gains.rxAntennas}
              showsIdle={plane.hasPointsOnly}
              box={boxes.paths}
            />
            <SignalPlane {...plane} box={boxes.plane} />
            {key.map(({ mark, text }, i) => (
              <g
                key={i}
                transform={`translate(${boxes.key.x + 8 + (Math.floor(i / rows) * size.width) / 2} ${boxes.key.y + 9 + pitch * (i % rows) + (mark || rows < key.length ? 0 : 6)})`}
              >
                {mark}
                <text className={mark ? 'small' : 'small quiet'} x={mark ? 13 : -7} y={4}>
                  <SvgMaths>{text}</SvgMaths>
                </text>
              </g>
            ))}
          </>
        );
      }}
    </Figure>
  );
}
