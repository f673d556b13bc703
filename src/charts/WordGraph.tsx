import type { ReactNode } from 'react';
import { Figure } from './Figure';

interface Props {
  words: readonly string[];
  edges: readonly (readonly [number, number])[];
  picked: ReadonlySet<number>;
  onToggle: (word: number) => void;
}

/** Words on a ring. An edge between two picked words is a clash; the neighbours of a picked word are ruled out. */
export function WordGraph({ words, edges, picked, onToggle }: Props): ReactNode {
  const touches = (edge: readonly number[]): number => edge.filter((end) => picked.has(end)).length;
  const isRuledOut = (word: number): boolean =>
    edges.some((edge) => edge.includes(word) && touches(edge) > 0);
  const nodeWidth = 7.6 * words[0].length + 14;
  return (
    <Figure label="Words, joined where they differ in two antennas">
      {({ width, height }) => {
        const [across, down] = [
          Math.min(width / 2 - nodeWidth / 2 - 4, height * 0.75),
          Math.min(height / 2 - 16, width * 0.75),
        ];
        // Even steps in height keep the wide labels apart at the top and the bottom of the ring.
        const place = (i: number): [number, number] => {
          const [isRight, half] = [i < words.length / 2, words.length / 2];
          const level = (2 * (isRight ? i + 0.5 : words.length - i - 0.5)) / half - 1;
          return [
            width / 2 + (isRight ? 1 : -1) * across * Math.sqrt(1 - level ** 2),
            height / 2 + down * level,
          ];
        };
        // Bowed inwards, an edge keeps clear of the words between its ends.
        const arc = (from: number[], to: number[]): string =>
          `M${from.join()}Q${[width, height].map((side, i) => 0.3 * side + 0.2 * (from[i] + to[i])).join()} ${to.join()}`;
        return (
          <>
            {['free', 'rules-out', 'clash'].map((kind, ends) => (
              <path
                key={kind}
                className={`link ${kind}`}
                d={edges
                  .filter((edge) => touches(edge) === ends)
                  .map(([a, b]) => arc(place(a), place(b)))
                  .join('')}
              />
            ))}
            {words.map((word, i) => (
              <g
                key={word}
                className={picked.has(i) ? 'word picked' : isRuledOut(i) ? 'word ruled-out' : 'word'}
                transform={`translate(${place(i).join(' ')})`}
                role="checkbox"
                aria-checked={picked.has(i)}
                aria-label={word}
                tabIndex={0}
                onClick={() => onToggle(i)}
                onKeyDown={(event) => {
                  if (event.key !== ' ' && event.key !== 'Enter') return;
                  event.preventDefault();
                  onToggle(i);
                }}
              >
                <rect x={-nodeWidth / 2} y={-12} width={nodeWidth} height={24} rx={12} />
                <text className="bits" y={4.5} textAnchor="middle">
                  {word}
                </text>
              </g>
            ))}
          </>
        );
      }}
    </Figure>
  );
}
