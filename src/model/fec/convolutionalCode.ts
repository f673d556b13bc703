/**
 * The rate-1/2 code with generators (171, 133) in octal: six bits of memory, free distance 10. The register keeps its
 * newest bit lowest, so they are written backwards here.
 */
const GENERATORS = [0b1001111, 0b1101101];
export const MEMORY = 6;
const REGISTERS = 2 << MEMORY;

/** A received bit that carries no information. */
export const ERASED = 2;

/** The two coded bits for each content of the register. */
export const OUTPUTS = Uint8Array.from({ length: REGISTERS }, (_, register) =>
  GENERATORS.reduce((pair, generator) => 2 * pair + parity(register & generator), 0),
);

function parity(bits: number): number {
  return bits === 0 ? 0 : (bits & 1) ^ parity(bits >> 1);
}

/** The information bits in a block of `codedBits`, which ends with the zero tail. */
export function informationBits(codedBits: number): number {
  return codedBits / 2 - MEMORY;
}

export function encode(
  information: Uint8Array,
  coded: Uint8Array = new Uint8Array(2 * (information.length + MEMORY)),
): Uint8Array {
  for (let step = 0, register = 0; 2 * step < coded.length; step++) {
    register = ((register << 1) | (step < information.length ? information[step] : 0)) & (REGISTERS - 1);
    coded[2 * step] = OUTPUTS[register] >> 1;
    coded[2 * step + 1] = OUTPUTS[register] & 1;
  }
  return coded;
}
