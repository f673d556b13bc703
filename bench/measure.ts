export interface Row {
  what: string;
  measured: string;
  target: string;
  met: boolean;
}

/** The arguments name the benchmarks to run, and none means all. `name=text` takes only its rows whose names hold the text. */
export function isWanted(benchmark: string, row?: string): boolean {
  const wanted = process.argv.slice(2).map((argument) => argument.split(/=(.*)/));
  return (
    wanted.length === 0 ||
    wanted.some(([name, text = '']) => name === benchmark && (row?.includes(text) ?? true))
  );
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export async function repeat<T>(times: number, measure: (round: number) => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < times; round++) results.push(await measure(round));
  return results;
}

export function round(value: number, digits = 3): string {
  return Number(value.toPrecision(digits)).toLocaleString('en-US');
}
