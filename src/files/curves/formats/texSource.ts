import { TEX_SYMBOLS } from '../../tex/texSymbols';

/** The text in the braces or brackets that open at `start`, and the place after them; null if unclosed. */
export function groupAt(source: string, start: number): { text: string; end: number } | null {
  const closer = source[start] === '[' ? ']' : '}';
  let depth = 0;
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === closer && depth === 0) return { text: source.slice(start + 1, at), end: at + 1 };
    else depth += Number(source[at] === '{') - Number(source[at] === '}');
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
  const options = splitList(list).map((option) => option.split(/=(.*)/s).map((part) => part.trim()));
  return new Map(options.map(([key, value = '']) => [key, value.replace(/^\{(.*)\}$/s, '$1')]));
}

const FONT =
  /^((text|math)(rm|bf|it|tt|sf)|bf|it|rm|ac|gls|text|emph|ensuremath|(footnote|script)size|small)$/;
/** The character that each command prints, from the table that our own export writes them with. */
const SYMBOLS = new Map([...TEX_SYMBOLS].map(([shown, tex]) => [/\\(\w+)[{}]+$/.exec(tex)?.[1], shown]));

/** A legend entry without its braces, dollars and font commands. Other commands stay, apart from their arguments. */
export function plainText(tex: string): string {
  const unwrap = (match: string, command?: string, brace?: string, escaped?: string): string => {
    if (command) return FONT.test(command) ? '' : (SYMBOLS.get(command) ?? `\\${command}${brace && ' '}`);
    return escaped?.replace(/[,;]/, ' ') ?? (match === '~' || match === '}{' ? ' ' : '');
  };
  return tex
    .replace(/\\(?:eq|c)?ref\s*\{([^{}]*)\}/g, '($1)')
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, '$1/$2')
    .replace(/\\cite[pt]?\s*\{([^{}]*)\}/g, '[$1]')
    .replace(/\\([a-z]+)(\{?)|\\(.)|\}\{(?!\})|[{}$~]/gi, unwrap)
    .replace(/\s+/g, ' ')
    .trim();
}
