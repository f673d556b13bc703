import { withCommas } from '../model/countOf';

/** The value that a text stands for. For a bad text, the problem instead, and the nearest good value if there is one. */
export type Reading<T> = { value: T } | { problem: string; nearest?: T };

/** How one kind of value is read from and written to text, in a link, a flag or an input box. */
export interface Field<T> {
  /** The values it takes, in words. */
  values: string;
  read(text: string): Reading<T>;
  write(value: T): string;
  limits?: { min: number; max: number };
  options?: readonly string[];
  /** Its values are whole or large, so a typed comma groups thousands. */
  groupsThousands?: boolean;
}

/** Stricter than `Number`, which takes '' for 0 and '0x10' for 16. */
export function readNumber(text: string): number | null {
  const plain = text.trim().replaceAll('−', '-');
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain));
  return isNumber ? Number(plain) + 0 : null;
}

/** A value as it is typed in a box. In a single number a comma is a decimal one, unless the field groups thousands. */
export function readTyped<T>(field: Field<T>, text: string): Reading<T> {
  const isGrouped = field.groupsThousands && /^\s*[1-9]\d{0,2}(,\d{3})+\s*$/.test(text);
  if (isGrouped) return field.read(text.replaceAll(',', ''));
  return field.read(field.limits ? text.replace(',', '.') : text);
}

function numberField(
  values: string,
  min: number,
  max: number,
  snap: (value: number) => number,
): Field<number> {
  return {
    values,
    limits: { min, max },
    groupsThousands: Number.isInteger(snap(1.5)),
    write: String,
    read(text) {
      const value = readNumber(text);
      if (value === null) return { problem: `must be ${values}` };
      const nearest = snap(Math.min(max, Math.max(min, value)));
      return nearest === value ? { value } : { problem: `must be ${values}`, nearest };
    },
  };
}

export function integer(min: number, max: number): Field<number> {
  const values = `a whole number from ${withCommas.format(min)} to ${withCommas.format(max)}`;
  // Adding 0 turns the −0 that −0.3 rounds to into 0.
  return numberField(values, min, max, (value) => Math.round(value) + 0);
}

export function decimal(min: number, max = Infinity): Field<number> {
  const values = max === Infinity ? `a number of at least ${min}` : `a number from ${min} to ${max}`;
  return numberField(values, min, max, (value) => value);
}

export function powerOfTwo(min: number, max: number): Field<number> {
  return numberField(
    `a power of 2 from ${min} to ${max}`,
    min,
    max,
    (value) => 2 ** Math.round(Math.log2(value)),
  );
}

export function choice<const T extends string>(options: readonly T[]): Field<T> {
  const values = `one of ${options.join(', ')}`;
  return {
    values,
    options,
    write: String,
    read(text) {
      const value = options.find((option) => option.toLowerCase() === text.trim().toLowerCase());
      return value === undefined ? { problem: `must be ${values}` } : { value };
    },
  };
}

export const flag: Field<boolean> = {
  values: '0 or 1',
  write: (value) => (value ? '1' : '0'),
  read: (text) => (text === '0' || text === '1' ? { value: text === '1' } : { problem: 'must be 0 or 1' }),
};

/** The limit counts code points, so that cutting never splits one. */
export function freeText(limit: number): Field<string> {
  const values = `text of at most ${limit} characters`;
  return {
    values,
    write: String,
    read(value) {
      const characters = Array.from(value);
      if (characters.length <= limit) return { value };
      return { problem: `must be ${values}`, nearest: characters.slice(0, limit).join('') };
    },
  };
}

export function matching(pattern: RegExp, values: string): Field<string> {
  return {
    values,
    write: String,
    read: (value) => (pattern.test(value) ? { value } : { problem: `must be ${values}` }),
  };
}

export function listOf<T>(item: Field<T>): Field<readonly T[]> {
  const values = `a list with commas, each ${item.values}`;
  return {
    values,
    write: (items) => items.map((value) => item.write(value)).join(','),
    read(text) {
      const readings = text === '' ? [] : text.split(',').map((part) => item.read(part));
      const value = [...new Set(readings.flatMap((reading) => ('value' in reading ? [reading.value] : [])))];
      return readings.every((reading) => 'value' in reading)
        ? { value }
        : { problem: `must be ${values}`, nearest: value };
    },
  };
}

/** Null stands for a key that is absent, and is never written. */
export function optional<T>(field: Field<T>): Field<T | null> {
  return { ...field, write: (value) => (value === null ? '' : field.write(value)) };
}

export const aboveZero: Field<number> = {
  values: 'a number above 0',
  limits: { min: Number.MIN_VALUE, max: Infinity },
  write: String,
  read(text) {
    const value = readNumber(text);
    return value !== null && value > 0 ? { value } : { problem: 'must be a number above 0' };
  },
};
