/** A symbol that is this many nats less likely than the best one is left out of an entropy. */
export const NEGLIGIBLE = 18;

const STEPS_PER_NAT = 64;
const DECAYS = Float64Array.from({ length: NEGLIGIBLE * STEPS_PER_NAT + 1 }, (_, at) =>
  Math.exp(-at / STEPS_PER_NAT),
);

/** exp(−x) for 0 ≤ x ≤ `NEGLIGIBLE`, to 3e-9 of its value. `Math.exp` would take most of the time of a draw. */
export function expNegative(x: number): number {
  const at = (x * STEPS_PER_NAT) | 0;
  const rest = x - at / STEPS_PER_NAT;
  return DECAYS[at] * (1 - rest * (1 - rest * (1 / 2 - rest * (1 / 6))));
}
