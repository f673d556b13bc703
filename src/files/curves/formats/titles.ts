import { group } from 'd3';

const LONGEST_TITLE = 200;
const DECORATION = /^(title\s*[=:]|\p{L}+:(?! *[-\d.]+$))\s*(?=\S)|^[-=* ]{2,}|[-=*: ]+$/giu;

/** A title for each of several tables, from the lines above each. Empty where no line sets a table apart. */
export function titlesOf(preambles: string[][]): string[] {
  const firstWord = (line: string): string => /\p{L}+/u.exec(line)?.[0] ?? '';
  const countsOf = (key: (line: string) => string): Map<string, string[]> =>
    group(
      preambles.flatMap((lines) => [...new Set(lines.map(key))]),
      String,
    );
  const [withLine, withWord] = [countsOf(String), countsOf(firstWord)];
  return preambles.map((lines) => {
    const own = lines.filter((line) => withLine.get(line)?.length !== preambles.length);
    // Titles that one program wrote begin alike, and its stray warnings do not.
    const alike = own.findLast((line) => withWord.get(firstWord(line))?.length === preambles.length);
    const title = own.find((line) => /^title\s*[=:]/i.test(line)) ?? alike ?? own.at(-1) ?? '';
    return title.slice(0, LONGEST_TITLE).replace(DECORATION, '');
  });
}
