import { escapeTex } from './escapeTex';

/** Our own markup as TeX: `$…$` holds symbols with subscripts, and the rest is text. A subscript that is a word stands upright. */
export function typeset(markup: string): string {
  return markup
    .split('$')
    .map((part, i) => (i % 2 === 0 ? escapeTex(part) : part && `$${typesetSymbols(part)}$`))
    .join('');
}

function typesetSymbols(symbols: string): string {
  return symbols.replaceAll(/_([a-z\d]+)|[^_]+|_/gi, (piece, index?: string) => {
    if (!index) return escapeTex(piece);
    return /^[a-z]{2}/i.test(index) ? `_{\\mathrm{${index}}}` : `_{${index}}`;
  });
}
