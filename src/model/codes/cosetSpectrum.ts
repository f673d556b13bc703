import { countOnes } from './binomial';
import { toSpectrum, type Spectrum } from './code';
import type { ParityChecks } from './parityChecks';

/**
 * The weights of the words with one syndrome, without listing them. By MacWilliams,
 * |C_w| = 2^−rank · Σ_u (−1)^(u·syndrome) · K_w(weight of dual word u), with K the Krawtchouk polynomials.
 */
export function cosetSpectrum(checks: ParityChecks, syndrome: number): Spectrum {
  const n = checks.columns.length;
  const sums = Array<bigint>(n + 1).fill(0n);
  signedDualWeights(checks, syndrome).forEach((signedCount, dualWeight) => {
    if (signedCount === 0) return;
    krawtchouk(n, dualWeight).forEach((value, weight) => (sums[weight] += BigInt(signedCount) * value));
  });
  return toSpectrum(sums.map((sum) => sum >> BigInt(checks.rank)));
}

/** Walks the dual code in Gray order, one row added a step, with each word in two 32-bit halves. */
function signedDualWeights({ columns, rank }: ParityChecks, syndrome: number): Int32Array {
  const rowsOf = (half: readonly number[]): Int32Array =>
    Int32Array.from({ length: rank }, (_, row) =>
      half.reduce((bits, column, antenna) => bits | (((column >> row) & 1) << antenna), 0),
    );
  const [lowRows, highRows] = [rowsOf(columns.slice(0, 32)), rowsOf(columns.slice(32))];
  const counts = new Int32Array(columns.length + 1);
  counts[0] = 1;
  for (let step = 1, low = 0, high = 0, sign = 1; step < 1 << rank; step++) {
    const row = 31 - Math.clz32(step & -step);
    low ^= lowRows[row];
    high ^= highRows[row];
    if ((syndrome >> row) & 1) sign = -sign;
    counts[countOnes(low) + countOnes(high)] += sign;
  }
  return counts;
}

/** K_0(x) … K_n(x), by (w + 1)·K_(w+1) = (n − 2x)·K_w − (n − w + 1)·K_(w−1). */
function krawtchouk(n: number, x: number): bigint[] {
  const values = [1n, BigInt(n - 2 * x)];
  for (let w = 1; w < n; w++) {
    values.push((values[1] * values[w] - BigInt(n - w + 1) * values[w - 1]) / BigInt(w + 1));
  }
  return values;
}
