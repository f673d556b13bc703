import type { Name } from '../settings/describe';
import { shorten } from '../settings/format';

/** In characters. Subscripts are small, and the marks around them take no room. */
export function lengthOf({ name, isUserText }: Name): number {
  return (isUserText ? name : name.replaceAll(/[$_]|in(?=\$)/g, '')).length;
}

/** About how wide a name is set. Capitals and signs are wider than other letters. */
export function widthOf(label: Name): number {
  const count = (pattern: RegExp): number => label.name.match(pattern)?.length ?? 0;
  return 6.9 * lengthOf(label) + 1.5 * count(/[A-Z]/g) + 4.5 * count(/[MWm=]/g) - 3.2 * count(/[ ,]/g);
}

/** "EE-HSSK 7×7, M = 3" is the scheme "EE-HSSK", with the remarks "7×7" and "M = 3". */
export function partsOf(name: string): { scheme: string; remarks: string[] } {
  const [scheme, ...remarks] = name.split(/, | (?=\d+×\d+(?:,|$))/);
  return { scheme, remarks };
}

/** A name of ours without the remarks that all the others of its scheme have too. */
export function distinctName(own: Name, all: readonly Name[]): string {
  if (own.isUserText) return own.name;
  const { scheme, remarks } = partsOf(own.name);
  const others = all
    .filter((other) => other !== own && !other.isUserText)
    .map(({ name }) => partsOf(name))
    .filter((other) => other.scheme === scheme && other.remarks.length > 0);
  const telling = remarks.filter((remark) => others.some((other) => !other.remarks.includes(remark)));
  return telling.length > 0 ? [scheme, ...telling].join(', ') : own.name;
}

/** Cuts a name at its end, and never through a `$…$` symbol. */
function shortenName({ name, isUserText }: Name, room: number): string {
  if (lengthOf({ name, isUserText }) <= room) return name;
  if (isUserText) return shorten(name, room);
  const pieces = name.match(/\$[^$]*\$|./g) ?? [];
  while (pieces.length > 1 && lengthOf({ name: pieces.join('') }) >= room) pieces.pop();
  return `${pieces.join('').trimEnd()}…`;
}

/** Breaks a name after its commas, or else between words, and cuts what still does not fit. */
export function wrapName(
  { name, isUserText }: Name,
  roomOn: (line: number) => number,
  mostLines: number,
): string[] {
  const fits = (text: string, line: number): boolean =>
    lengthOf({ name: text.trimEnd(), isUserText }) <= roomOn(line);
  const parts = name.split(isUserText ? /(?<= )/ : /(?<=, )/);
  const lines: string[] = [];
  for (const part of parts.flatMap((each, at) => (fits(each, at) ? [each] : each.split(/(?<= )/)))) {
    const joined = `${lines.at(-1)}${part}`;
    if (lines.length === mostLines || (lines.length > 0 && fits(joined, lines.length - 1)))
      lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines.map((line, at) => shortenName({ name: line.trimEnd(), isUserText }, roomOn(at)));
}
