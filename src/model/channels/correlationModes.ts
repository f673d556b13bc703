import { bisect } from '../bisect';

export interface Mode {
  variance: number;
  /** Of unit length, with one entry for each antenna. */
  vector: number[];
}

/**
 * The eigenvalues and eigenvectors of R[a, b] = r^|a − b|, weakest first. By Kac, Murdock and Szegő the vectors are
 * sine waves, whose phase at each end follows from r.
 */
export function correlationModes(antennas: number, r: number): Mode[] {
  const phaseAt = (angle: number): number => Math.atan2(r * Math.sin(angle), 1 - r * Math.cos(angle));
  return Array.from({ length: antennas }, (_, i) => {
    const angle = bisect(
      (each) => (antennas + 1) * each + 2 * phaseAt(each),
      (antennas - i) * Math.PI,
      0,
      Math.PI,
    );
    const wave = Array.from({ length: antennas }, (_entry, at) =>
      Math.sin((at + 1) * angle + phaseAt(angle)),
    );
    const length = Math.hypot(...wave);
    return {
      variance: (1 - r * r) / (1 - 2 * r * Math.cos(angle) + r * r),
      vector: wave.map((entry) => entry / length),
    };
  });
}
