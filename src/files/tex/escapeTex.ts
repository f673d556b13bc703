import { TEX_ACCENTS, TEX_SYMBOLS } from './texSymbols';

const PIECE = /([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|([₀-₉₊₋]+)|([-'])(?=\3)|\P{M}\p{M}*|\p{M}+/gu;

/** ASCII TeX that prints `text` as it reads, on one line. A character that pdfLaTeX lacks becomes “?”. */
export function escapeTex(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(PIECE, (piece, raised?: string, lowered?: string, doubled?: string) => {
      if (raised) return `\\textsuperscript{${escapeTex(raised.normalize('NFKC'))}}`;
      if (lowered) return `\\textsubscript{${escapeTex(lowered.normalize('NFKC'))}}`;
      // TeX would join two hyphens into a dash, and two apostrophes into a quotation mark.
      if (doubled) return `${doubled}{}`;
      return TEX_SYMBOLS.get(piece) ?? escapeDecomposed(piece);
    });
}

function escapeDecomposed(piece: string): string {
  const decomposed = piece.normalize('NFKD');
  const [letter, mark] = decomposed;
  const accent = TEX_ACCENTS.get(mark);
  if (accent && /[a-z]/i.test(letter)) return `${accent}{${letter}}`;
  return Array.from(
    decomposed.replace(/\p{M}/gu, ''),
    (character) => TEX_SYMBOLS.get(character) ?? (/[ -~]/.test(character) ? character : '?'),
  ).join('');
}
