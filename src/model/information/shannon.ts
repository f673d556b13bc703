import { bisect } from '../bisect';
import { memoised } from '../memoise';

const NODES = 800;
const HIGHEST_DB = 400;

/** Quadrature nodes for a sum over the non-zero eigenvalues of H·Hᴴ. */
interface Eigenvalues {
  values: Float64Array;
  weights: Float64Array;
}

const recent = memoised<Eigenvalues>(64);
/** Every curve of a plane asks for the same throughputs. */
const limits = memoised<number>(1024);

/** Telatar's density: the sum of the squares of the first m orthonormal Laguerre functions of order n − m. */
function eigenvaluesOf(txAntennas: number, rxAntennas: number): Eigenvalues {
  const [m, n] = [Math.min(txAntennas, rxAntennas), Math.max(txAntennas, rxAntennas)];
  const order = n - m;
  const greatest = (Math.sqrt(m) + Math.sqrt(n) + 4) ** 2;
  let logFactorial = 0;
  for (let k = 2; k <= order; k++) logFactorial += Math.log(k);
  // The nodes crowd towards zero, where the logarithm is steep.
  const places = Float64Array.from({ length: NODES }, (_, node) => (node + 0.5) / NODES);
  const values = places.map((place) => greatest * place ** 3);
  const weights = values.map((value, node) => {
    let [before, current, density] = [0, Math.exp((order * Math.log(value) - value - logFactorial) / 2), 0];
    for (let k = 0; k < m; k++) {
      density += current * current;
      const next = (2 * k + 1 + order - value) * current - Math.sqrt(k * (k + order)) * before;
      [before, current] = [current, next / Math.sqrt((k + 1) * (k + 1 + order))];
    }
    return (density * 3 * greatest * places[node] ** 2) / NODES;
  });
  return { values, weights };
}

/**
 * C = E[log2 det(I + (snr / N_T)·H·Hᴴ)] on i.i.d. Rayleigh fading, in bits per symbol. No alphabet on these antennas
 * carries more. `snr` is a symbol's mean energy over the noise variance.
 */
export function ergodicCapacity(txAntennas: number, rxAntennas: number, snr: number): number {
  const key = `${txAntennas} ${rxAntennas}`;
  const { values, weights } = recent(key, () => eigenvaluesOf(txAntennas, rxAntennas));
  let nats = 0;
  for (let node = 0; node < NODES; node++)
    nats += weights[node] * Math.log1p((snr / txAntennas) * values[node]);
  return nats / Math.LN2;
}

/** The least such `snr`, in dB, at which the capacity is `bits`. */
export function leastSnrDb(txAntennas: number, rxAntennas: number, bits: number): number {
  const capacityAt = (snrDb: number): number => ergodicCapacity(txAntennas, rxAntennas, 10 ** (snrDb / 10));
  return limits(`${txAntennas} ${rxAntennas} ${bits}`, () => {
    // At a vast SNR each eigenvalue adds a bit for every doubling.
    const beyond = (10 * Math.log10(2) * (bits - capacityAt(HIGHEST_DB))) / Math.min(txAntennas, rxAntennas);
    return beyond > 0 ? HIGHEST_DB + beyond : bisect(capacityAt, bits, -200, HIGHEST_DB, 26);
  });
}
