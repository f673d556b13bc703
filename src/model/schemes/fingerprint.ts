import type { Design } from './design';

/** Two schemes that differ only in their choice of antenna sets do so among this many symbols. */
const COMPARED_SYMBOLS = 1024;
const FNV_PRIME = 0x01_00_01_93;

/** Equal for one design under two names. Large designs are told apart by their first symbols, their lengths and their power. */
export function fingerprintOf(design: Design): string {
  let hash = 1;
  const mix = (value: number): void => void (hash = Math.imul(hash ^ value, FNV_PRIME) ^ (hash >>> 15));
  for (const { antennas, points = [] } of design.signals(Math.min(COMPARED_SYMBOLS, Number(design.size)))) {
    mix(-1);
    antennas.forEach(mix);
    for (const point of points) for (const part of point) mix(Math.round(part * 1e6));
  }
  const lengths = design.lengths.map(({ length, count }) => `${length}:${count}`);
  return [hash, design.power, design.rfChains, ...lengths].join();
}
