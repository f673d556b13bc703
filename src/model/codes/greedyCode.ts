import { toSpectrum, type Code, type Word } from './code';

/** Goes through all words in symbol order and keeps each that is far enough from those kept. Needs 2^N_T bytes. */
export function greedyCode(txAntennas: number, minDistance: number): Code {
  const tooClose = new Uint8Array(2 ** txAntennas);
  const antennas = [...Array(txAntennas).keys()];
  const kept: Word[] = [];
  const counts = Array<bigint>(txAntennas + 1).fill(0n);

  function markBall(centre: number, from: number, radius: number): void {
    tooClose[centre] = 1;
    for (let antenna = from; radius > 0 && antenna < txAntennas; antenna++) {
      markBall(centre ^ (1 << antenna), antenna + 1, radius - 1);
    }
  }

  function visit(bits: number, from: number, missingWeight: number): void {
    for (let antenna = from; missingWeight > 0 && antenna <= txAntennas - missingWeight; antenna++) {
      visit(bits | (1 << antenna), antenna + 1, missingWeight - 1);
    }
    if (missingWeight > 0 || tooClose[bits]) return;
    markBall(bits, 0, minDistance - 1);
    const word = antennas.filter((antenna) => (bits >> antenna) & 1);
    kept.push(word);
    counts[word.length]++;
  }

  for (let weight = 1; weight <= txAntennas; weight++) visit(0, 0, weight);
  return { coset: null, spectrum: toSpectrum(counts), words: (count) => kept.slice(0, count) };
}
