/** One place of a matrix, as the file spells it. Lines count from 1. */
export interface Entry {
  text: string;
  line: number;
}

/** The group keeps a string. A quote after a name or a bracket is a transpose, and opens none. */
const COMMENT = /((?<![\w\])}.'])'[^'\n]*'|"[^"\n]*")|(?<![\d])[#%].*/g;
const BLOCK_COMMENT = /^ *%\{ *\n[^]*?(?:^ *%\} *$|(?![^]))|"""[^]*?"""/gm;
const PROMPT = /^(?:>>>?|(?:In |Out)\[\d+\]:|octave:\d+>) ?/gm;

/** A space belongs to an entry after an operator, or before one that is no sign: `1 - 2i` is one entry, `1 -2i` two. */
const INNER_SPACE = String.raw`(?<=[-+*/]) +(?! )| +(?=[*/]|[-+] )`;
const bracketed = (inner = '(?!)'): string =>
  String.raw`\( *(?:[^\s,;:[\](){}]|${INNER_SPACE}|${inner}){1,200} *\)`;
export const IN_PARENTHESES = bracketed(bracketed(bracketed()));
/** A number, perhaps spelled as arithmetic. Parentheses around several entries are no part of it. */
export const ENTRY = String.raw`(?:complex\([^()\n]*\)|[^\s,;[\](){}]|${INNER_SPACE}|${IN_PARENTHESES}){1,400}`;

/** MATLAB's or Python's text without comments and prompts. Every line keeps its number. */
export function withoutComments(text: string): string {
  return text
    .replace(BLOCK_COMMENT, (comment) => comment.replace(/.+/g, ''))
    .replace(PROMPT, '')
    .replace(COMMENT, '$1');
}

export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}
