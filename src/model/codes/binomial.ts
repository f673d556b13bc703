export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 0; i < k; i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return result;
}

/** The whole bits that `count` symbols carry. Exact, where a double would round. */
export function floorLog2(count: bigint): number {
  return count.toString(2).length - 1;
}
