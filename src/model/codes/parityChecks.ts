/** The columns h_i of a parity-check matrix, one per antenna, each a number of `rank` bits. */
export interface ParityChecks {
  columns: readonly number[];
  rank: number;
}

const FAR = 100;

/** Lexicodes nest, so one growing list of columns per distance serves every length. */
const growing = new Map<number, { columns: number[]; fewestColumns: Uint8Array }>();

/** The lexicode: h_i is the least number that is no XOR of d_min − 2 or fewer earlier columns. */
export function lexicodeChecks(txAntennas: number, minDistance: number): ParityChecks {
  const state = growing.get(minDistance) ?? { columns: [], fewestColumns: Uint8Array.of(0) };
  growing.set(minDistance, state);
  while (state.columns.length < txAntennas) {
    const known = state.fewestColumns;
    // The counts only fall, so no number below the last column has become free.
    let column = state.columns.at(-1) ?? 0;
    while (column < known.length && known[column] <= minDistance - 2) column++;
    state.columns.push(column);
    state.fewestColumns = withColumn(known, column);
  }
  const columns = state.columns.slice(0, txAntennas);
  return { columns, rank: 32 - Math.clz32(Math.max(...columns)) };
}

/** For each syndrome, the fewest columns that XOR to it, once `column` may be among them. */
function withColumn(fewest: Uint8Array, column: number): Uint8Array {
  const before = new Uint8Array(column < fewest.length ? fewest.length : 2 * fewest.length).fill(FAR);
  before.set(fewest);
  const after = new Uint8Array(before.length);
  for (let syndrome = 0; syndrome < after.length; syndrome++) {
    after[syndrome] = Math.min(before[syndrome], before[syndrome ^ column] + 1);
  }
  return after;
}
