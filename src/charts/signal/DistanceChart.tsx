import type { ReactNode } from 'react';
import type { Point } from '../../model/signal/plane';
import type { Reception } from '../../model/signal/reception';
import { decisionRegions } from '../../model/signal/regions';
import { Figure } from '../Figure';
import { pixelText, type Pixel } from '../size';
import { Arrivals, Pattern, patternWidth } from './glyphs';
import { cornersOf, fitViewport, toPixel, toPoint } from './viewport';

interface Props {
  txAntennas: number;
  reception: Reception;
  /** Places that stay in view, so that the scale is the same for every reception among which they were found. */
  inView: readonly Point[];
}

const LABEL = { height: 14, scale: 1.4 };

/** The plane of what the receiver sees, at a scale that holds still while the points move. */
export function DistanceChart({ txAntennas, reception, inView }: Props): ReactNode {
  const { points, arrivals } = reception;
  return (
    <Figure label="The sent point, its two nearest competitors, and its noisy arrivals">
      {(size) => {
        const box = { x: 0, y: 0, ...size };
        const viewport = fitViewport(reception, inView, {
          x: 0,
          y: 0,
          width: size.width - 50,
          height: size.height - 40,
        });
        const pixel = (point: Point): Pixel => toPixel(viewport, box, point);
        const frame = cornersOf(box, 4).map((corner) => toPoint(viewport, box, corner));
        return (
          <g className="parting">
            {decisionRegions(points, frame).map((region, i) => (
              <path
                key={i}
                className={i === 0 ? 'region is-sent' : 'region'}
                d={`M${region.map((corner) => pixelText(pixel(corner))).join('L')}z`}
              />
            ))}
            {(['right', 'hidden', 'wrong'] as const).map((verdict) => (
              <Arrivals
                key={verdict}
                verdict={verdict === 'right' ? 'right' : 'wrong'}
                at={arrivals.filter((arrival) => arrival.verdict === verdict).map(({ at }) => pixel(at))}
              />
            ))}
            {points.map(({ signal, at }, i) => {
              const [[x, y], width] = [pixel(at), patternWidth(signal, txAntennas)];
              return (
                <g key={i} className="moves" style={{ transform: `translate(${x}px, ${y}px)` }}>
                  <g className={i === 0 ? 'point is-sent' : 'point'}>
                    <circle r={7} />
                  </g>
                  <g className={i === 0 ? 'pattern is-sent' : 'pattern'} transform={`scale(${LABEL.scale})`}>
                    <Pattern
                      signal={signal}
                      txAntennas={txAntennas}
                      box={{ x: -width / 2, y: 8, width, height: LABEL.height }}
                    />
                  </g>
                </g>
              );
            })}
          </g>
        );
      }}
    </Figure>
  );
}
