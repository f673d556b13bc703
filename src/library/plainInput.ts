import { quote } from '../settings/keyTable';
import { Refusal } from '../settings/refusal';

/** A Map, a promise or the like has no keys of its own, so it would silently pass for an empty object. */
export function requireRecord(input: unknown, name: string, example: string): void {
  if (Object.prototype.toString.call(input) !== '[object Object]')
    throw new Refusal(`the ${name} must be an object, such as ${example}.`);
}

/** The options that are given. Null stands for none, as a whole and for each. Throws a `Refusal`. */
export function optionsOf<T extends object>(
  given: T | null | undefined,
  example: string,
  known: readonly (keyof T & string)[],
): Partial<T> {
  const options = given ?? {};
  requireRecord(options, 'options', example);
  const unknown = Object.keys(options).find((name) => !known.some((each) => each === name));
  if (unknown !== undefined)
    throw new Refusal(`${quote(unknown)} is not an option; there are ${known.join(', ')}.`);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)) as Partial<T>;
}

/** A value as the text that a flag would hold. Throws a `Refusal` for one that has no text. */
export function textOf(name: string, value: unknown): string {
  try {
    return String(value);
  } catch {
    throw new Refusal(`${name} must be a number, a text or an array of those.`);
  }
}
