import type { ReactNode } from 'react';
import type { Plot } from '../../charts/Axes';
import { schemeLooks } from '../../charts/looks';
import { Marker } from '../../charts/marks';
import { boxAround, placeLabels, type Box } from '../../charts/placeLabels';
import type { Pixel } from '../../charts/size';
import { neededDb, type Candidate } from '../../runs/tradeoffs/candidates';
import { schemeName } from '../../settings/comparisons';

interface Props {
  plot: Plot;
  front: readonly Candidate[];
  best: Candidate | null;
  overlooked: Candidate | null;
}

const [RING, CHARACTER] = [8.5, 6.6];

/** Rings and names the best design on the front, and any unticked one that beats it. */
export function Winners({ plot, front, best, overlooked }: Props): ReactNode {
  const pixel = (each: Candidate): Pixel => [plot.x(each.antennas), plot.y(neededDb(each))];
  const winners = [
    ...(best ? [{ design: best, role: overlooked ? 'Best ticked' : 'Best' }] : []),
    ...(overlooked ? [{ design: overlooked, role: 'Unticked' }] : []),
  ].map(({ design, role }) => ({ design, role, at: pixel(design) }));
  const placesFor = (texts: readonly string[]): (Box | null)[] =>
    placeLabels(
      winners.map(({ at }, i) => ({
        at,
        radii: [RING + 1, RING + 16, RING + 32],
        width: CHARACTER * texts[i].length,
      })),
      [...front.map((each) => boxAround(pixel(each), 5)), ...winners.map(({ at }) => boxAround(at, RING))],
      { x: plot.left, y: plot.top, width: plot.right - plot.left + 10, height: plot.bottom - plot.top },
    );
  const named = winners.map(({ design, role }) => `${role}: ${schemeName(design.settings)}`);
  // Where a name finds no room, the marker and the legend still give the scheme.
  const texts = placesFor(named).map((place, i) => (place ? named[i] : winners[i].role));
  const places = placesFor(texts);
  return winners.map(({ design, at }, i) => {
    const [text, place] = [texts[i], places[i]];
    return (
      <g key={text} className="winner">
        <Marker
          at={at}
          look={{ ...schemeLooks[design.settings.scheme], hollow: design.simulatedDb === null }}
          scale={1.2}
        />
        <circle className="ring" cx={at[0]} cy={at[1]} r={RING} />
        {place && (
          <text className="small strong" x={place.x + place.width / 2} y={place.y + 11} textAnchor="middle">
            {text}
          </text>
        )}
      </g>
    );
  });
}
