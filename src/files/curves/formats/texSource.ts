/** The text in the braces or brackets that open at `start`, and the place after them; null if unclosed. */
export function groupAt(source: string, start: number): { text: string; end: number } | null {
  const closer = source[start] === '[' ? ']' : '}';
  let depth = 0;
  for (let at = start + 1; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (character === closer && depth === 0) return { text: source.slice(start + 1, at), end: at + 1 };
    else if (character === '{') depth++;
    else if (character === '}') depth--;
  }
  return null;
}

/** Splits a list of options or legend entries at the commas outside braces. */
export function splitList(list: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (let at = 0; at < list.length; at++) {
    if (list[at] === '\\') at++;
    else if (list[at] === '{') at = (groupAt(list, at)?.end ?? list.length) - 1;
    else if (list[at] === ',') {
      items.push(list.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, list.slice(start)].map((item) => item.trim());
}

export function parseOptions(list: string): Map<string, string> {
  return new Map(
    splitList(list).map((option) => {
      const [key, ...value] = option.split('=');
      return [
        key.trim(),
        value
          .join('=')
          .trim()
          .replace(/^\{(.*)\}$/s, '$1'),
      ];
    }),
  );
}

export function removeComments(source: string): string {
  return source.replace(/\\.|%.*/g, (match) => (match.startsWith('%') ? '' : match));
}

const SYMBOLS = new Map([
  ['textless', '<'],
  ['textgreater', '>'],
  ['textbar', '|'],
  ['textbackslash', '\\'],
  ['textasciitilde', '~'],
  ['textasciicircum', '^'],
  ['times', '×'],
]);

/** A legend entry without its braces, dollars and font commands. Other commands stay as written. */
export function plainText(tex: string): string {
  return tex
    .replace(/\\([a-z]+)|\\(.)|[{}$~]/gi, (match, command?: string, escaped?: string) => {
      if (command === undefined) return escaped?.replace(/[,;]/, ' ') ?? (match === '~' ? ' ' : '');
      if (/^((text|math)(rm|bf|it|tt|sf)|text|emph|ensuremath|(footnote|script)size|small)$/.test(command))
        return '';
      return SYMBOLS.get(command) ?? match;
    })
    .replace(/\s+/g, ' ')
    .trim();
}
