export interface BitSource {
  /** The next `count` bits, as a number with the first bit highest. */
  bits(count: number): number;
}

/** Maps bits to symbols and back. A symbol is a number: its index in a list, or else a handle that is valid until `clear`. */
export interface Codebook {
  /** The length of the longest codeword. */
  readonly longest: number;
  clear(): void;
  /** Reads one codeword and returns its symbol. */
  read(source: BitSource): number;
  length(symbol: number): number;
  /** Writes a symbol's codeword into `bits` from `at`, as far as there is room, and returns where it ends. */
  write(symbol: number, bits: Uint8Array, at: number): number;
}

/** Symbols as real vectors. Dimension t is antenna t; with two parts, 2t and 2t + 1 are its real and imaginary part. */
export interface Symbols {
  readonly code: Codebook;
  readonly parts: 1 | 2;
  readonly dimensions: number;
  /** ‖x_symbol‖² */
  energyOf(symbol: number): number;
  /** vector += factor · x_symbol */
  addTo(symbol: number, factor: number, vector: Float64Array): void;
}
