import type { Field } from './field';

/** One key, defined once for its control, the link, the flag and the docs. */
export interface Key<T> {
  field: Field<T>;
  default: T;
  label: string;
  help: string;
  /** What a null default stands for. */
  whenAbsent?: string;
}

export type KeyTable<Values> = { [K in keyof Values]: Key<Values[K]> };

export type ValuesOf<Table> = { [K in keyof Table]: Table[K] extends Key<infer T> ? T : never };

export type Pair = readonly [key: string, text: string];

/** Something wrong with one key, and what was done about it. */
export interface Problem {
  cause: string;
  repair: string;
}

export function key<T>(
  field: Field<T>,
  value: NoInfer<T>,
  label: string,
  help: string,
  whenAbsent?: string,
): Key<T> {
  return { field, default: value, label, help, whenAbsent };
}

export function keysOf<Values>(table: KeyTable<Values>): (keyof Values & string)[] {
  return Object.keys(table) as (keyof Values & string)[];
}

export function defaultsOf<Values>(table: KeyTable<Values>): Values {
  return Object.fromEntries(keysOf(table).map((name) => [name, table[name].default])) as Values;
}

export function describeDefault<T>({ field, default: value, whenAbsent }: Key<T>): string {
  return whenAbsent ?? (field.write(value) || 'none');
}

/** Quotes what a user typed on one line, cut short where it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Reads the pairs that belong to `table`, in order. A bad value gives way to the nearest good one, or changes nothing. */
export function readKeys<Values>(
  table: KeyTable<Values>,
  pairs: readonly Pair[],
): { values: Values; problems: Problem[] } {
  const values = defaultsOf(table);
  const problems: Problem[] = [];
  for (const [given, text] of pairs) {
    if (!Object.hasOwn(table, given)) continue;
    const name = given as keyof Values;
    const reading = table[name].field.read(text);
    if ('value' in reading) {
      values[name] = reading.value;
      continue;
    }
    const used = (values[name] = reading.nearest ?? values[name]);
    problems.push({
      cause: `${given} ${quote(text)} ${reading.problem}`,
      repair: `using ${used === null ? describeDefault(table[name]) : table[name].field.write(used) || 'none'}`,
    });
  }
  return { values, problems };
}

/** The pairs that differ from the defaults, and those in `always`. */
export function writeKeys<Values>(
  table: KeyTable<Values>,
  values: Values,
  always: readonly string[] = [],
): Pair[] {
  return keysOf(table).flatMap((name): Pair[] => {
    const { field, default: standard } = table[name];
    if (values[name] === null) return [];
    const text = field.write(values[name]);
    return always.includes(name) || standard === null || text !== field.write(standard) ? [[name, text]] : [];
  });
}

/** Pairs inside one value of a link: `nt:7;rf:3`. */
export function writePairs(pairs: readonly Pair[]): string {
  return pairs.map((pair) => pair.join(':')).join(';');
}

export function readPairs(text: string): Pair[] {
  return text
    .split(';')
    .filter((part) => part !== '')
    .map((part) => [part.split(':')[0], part.replace(/^[^:]*:?/, '')]);
}
