import type { ReactNode } from 'react';

const TERMS = {
  SSK: 'Space shift keying: one antenna is on.',
  GSSK: 'Generalised SSK: a fixed number are on.',
  HSSK: 'Hamming-code-aided SSK: the words of a binary code, all equally likely.',
  'EE-HSSK': 'Energy-efficient HSSK: words with fewer antennas on are sent more often.',
  QAM: 'Quadrature amplitude modulation: amplitude and phase carry the bits.',
  SM: 'Spatial modulation: one antenna is on, and sends QAM.',
  'Eb/N0': 'Energy per bit over noise density. Further left is better.',
  'SER, FER, BER': 'The shares of symbols, frames and bits that arrive wrong.',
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
