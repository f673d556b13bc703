/** Breaks text into lines between its words, and inside a word that is too long. Markup is never broken inside a symbol. */
export function wrapText(text: string, isMarkup: boolean, fits: (line: string) => boolean): string[] {
  const pieces = (word: string): string[] => word.match(isMarkup ? /\$[^$]*\$|./gsu : /./gsu) ?? [];
  // A value stays with its name and its unit.
  const words = text.match(isMarkup ? /(?:\$[^$]*\$| [=±] | dB|\S)+\s*/g : /\S+\s*/g) ?? [];
  const lines: string[] = [];
  for (const part of words.flatMap((word) => (fits(word.trimEnd()) ? [word] : pieces(word)))) {
    if (lines.length > 0 && fits(`${lines.at(-1)}${part}`.trimEnd())) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines.map((line) => line.trim());
}
