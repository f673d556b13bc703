import { rollup } from 'd3';

const LONGEST_TITLE = 200;

/** A title for each of several tables, from the lines above each. Empty where no line sets a table apart. */
export function titlesOf(preambles: string[][]): string[] {
  const firstWord = (line: string): string => /\p{L}+/u.exec(line)?.[0] ?? '';
  const tablesWith = (key: (line: string) => string): Map<string, number> =>
    rollup(
      preambles.flatMap((lines) => [...new Set(lines.map(key))]),
      (same) => same.length,
      (text) => text,
    );
  const [withLine, withWord] = [tablesWith((line) => line), tablesWith(firstWord)];
  return preambles.map((lines) => {
    const own = lines.filter((line) => withLine.get(line) !== preambles.length);
    const title =
      own.find((line) => /^title\s*[=:]/i.test(line)) ??
      // Titles that one program wrote begin alike, and its stray warnings do not.
      own.findLast((line) => withWord.get(firstWord(line)) === preambles.length) ??
      own.at(-1);
    return (
      title
        ?.slice(0, LONGEST_TITLE)
        .replace(/^(title\s*[=:]|\p{L}+:(?! *[-\d.]+$))\s*(?=\S)|^[-=* ]{2,}|[-=*: ]+$/giu, '') ?? ''
    );
  });
}
