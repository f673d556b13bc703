import type { ReactNode } from 'react';
import { schemes } from '../../model/schemes/schemes';

const TERMS = {
  ...Object.fromEntries(Object.values(schemes).map(({ name, meaning }) => [name, meaning])),
  'Eb/N0': 'Energy per bit over noise density. Further left is better.',
  'SER, FER, BER': 'The shares of symbols, frames and bits that arrive wrong.',
  SNR: 'A symbol’s energy over the noise, at one receive antenna.',
  Pilots:
    'Known symbols from which the receiver learns the channel: one for each antenna, whenever the channel has changed.',
  ARQ: 'Automatic repeat request: a frame that is seen to be wrong is sent again.',
  'Idle symbol': 'All antennas off, to mark the end of a frame.',
  'Union bound': 'The sum of all pairwise error probabilities (PEPs). The SER is at most this.',
};

export function Glossary(): ReactNode {
  return (
    <details>
      <summary>What the terms mean</summary>
      <dl className="glossary">
        {Object.entries(TERMS).map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt> <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
