import { intersection } from 'd3';

const LONGEST_TITLE = 200;
const DECORATION = /^(title\s*[=:]|\p{L}+:(?! *[-\d.]+$))\s*(?=\S)|^[-=* ]{2,}|[-=*: ]+$/giu;

/** A title for each of several tables, from the lines above each. Empty where no line sets a table apart. */
export function titlesOf(preambles: string[][]): string[] {
  const firstWord = (line: string): string => /\p{L}+/u.exec(line)?.[0] ?? '';
  const inAll = (keys: string[][]): Set<string> =>
    keys.reduce((all, own) => intersection(own, all), new Set(keys[0]));
  const [shared, sharedWords] = [inAll(preambles), inAll(preambles.map((lines) => lines.map(firstWord)))];
  return preambles.map((lines) => {
    const own = lines.filter((line) => !shared.has(line));
    // Titles that one program wrote begin alike, and its stray warnings do not.
    const alike = own.findLast((line) => sharedWords.has(firstWord(line)));
    const title = own.find((line) => /^title\s*[=:]/i.test(line)) ?? alike ?? own.at(-1) ?? '';
    return title.slice(0, LONGEST_TITLE).replace(DECORATION, '');
  });
}
