/** The rate-1/2 code with generators (171, 133) in octal: six bits of memory, free distance 10. */
const GENERATORS = [0o171, 0o133];
const MEMORY = 6;
const STATES = 1 << MEMORY;

/** A received bit that carries no information. */
export const ERASED = 2;

/** The two coded bits for each content of the register, in which the newest bit is highest. */
const OUTPUTS = Uint8Array.from({ length: 2 * STATES }, (_, register) =>
  GENERATORS.reduce((pair, generator) => 2 * pair + parity(register & generator), 0),
);

function parity(bits: number): number {
  return bits === 0 ? 0 : (bits & 1) ^ parity(bits >> 1);
}

/** The information bits in a block of `codedBits`, which ends with the zero tail. */
export function informationBits(codedBits: number): number {
  return codedBits / 2 - MEMORY;
}

export function encode(information: Uint8Array): Uint8Array {
  const coded = new Uint8Array(2 * (information.length + MEMORY));
  for (let step = 0, state = 0; 2 * step < coded.length; step++) {
    const register = ((step < information.length ? information[step] : 0) << MEMORY) | state;
    coded[2 * step] = OUTPUTS[register] >> 1;
    coded[2 * step + 1] = OUTPUTS[register] & 1;
    state = register >> 1;
  }
  return coded;
}

/** Viterbi's algorithm on hard decisions, from and to the zero state. */
export function decode(received: Uint8Array): Uint8Array {
  const steps = received.length / 2;
  const oldestBit = new Uint8Array(steps * STATES);
  const pairCost = new Int32Array(4);
  let cost = new Int32Array(STATES).fill(1 << 28, 1);
  let next = new Int32Array(STATES);
  for (let step = 0; step < steps; step++) {
    for (let pair = 0; pair < 4; pair++) {
      // An erased bit differs from both values alike, so it favours neither.
      pairCost[pair] =
        Number(received[2 * step] !== pair >> 1) + Number(received[2 * step + 1] !== (pair & 1));
    }
    for (let state = 0; state < STATES; state++) {
      const register = state << 1;
      const viaZero = cost[register & (STATES - 1)] + pairCost[OUTPUTS[register]];
      const viaOne = cost[(register | 1) & (STATES - 1)] + pairCost[OUTPUTS[register | 1]];
      next[state] = Math.min(viaZero, viaOne);
      oldestBit[step * STATES + state] = (viaOne - viaZero) >>> 31;
    }
    [cost, next] = [next, cost];
  }
  const decoded = new Uint8Array(steps);
  for (let step = steps - 1, state = 0; step >= 0; step--) {
    decoded[step] = state >> (MEMORY - 1);
    state = ((state << 1) | oldestBit[step * STATES + state]) & (STATES - 1);
  }
  return decoded.subarray(0, steps - MEMORY);
}
