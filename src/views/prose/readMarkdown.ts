import type { Nodes, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { mathFromMarkdown } from 'mdast-util-math';
import { math } from 'micromark-extension-math';
import type { Construct, Extension } from 'micromark-util-types';

/** Notes written as plain text use these signs too, as in "> 3 dB", "---" and "<b>". They show as typed. */
const UNUSED = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'hardBreakEscape',
  'htmlFlow',
  'htmlText',
  'setextUnderline',
  'thematicBreak',
];

const DOLLAR = 36;
const TEX_SIGN = /[\\^_]/;

/** Whether a pair of single dollars holds a formula, unlike those of "$5 or $6" and "$5-$6". */
function isFormula(inside: string, following: string): boolean {
  if (/^\s|\s$/.test(inside)) return /^\s.*\s$/s.test(inside) && TEX_SIGN.test(inside);
  const isPrice = /^\d/.test(inside) && (/\d/.test(following) || inside.endsWith('('));
  return !isPrice || TEX_SIGN.test(inside);
}

const mathText = math().text?.[DOLLAR] as Construct;

/** The extension's rule for maths in a line, which alone would take any two prices for a formula. */
const mathsButNotPrices: Construct = {
  ...mathText,
  tokenize(effects, accept, reject) {
    const start = this.now();
    const decide: typeof accept = (code) => {
      const typed = this.sliceSerialize({ start, end: this.now() });
      const following = String.fromCharCode(code ?? 0);
      return (typed.startsWith('$$') || isFormula(typed.slice(1, -1), following) ? accept : reject)(code);
    };
    return mathText.tokenize.call(this, effects, decide, reject);
  },
};

const SYNTAX: Extension = { disable: { null: UNUSED }, text: { [DOLLAR]: mathsButNotPrices } };

const DELIMITED = /\$\$(?:\\.|[^\\])+?\$\$|\\\[(?:\\.|[^\\])+?\\\]|\\\((?:\\.|[^\\])+?\\\)/;
/** No such formula starts in code, in an escape, or where two formulas touch. */
const SKIPPED = /`[^`\n]+`|\\.|\$[^\s$]+\$\$[^\s$]+\$(?!\$)/;
const MASKED = new RegExp(`(${DELIMITED.source})|${SKIPPED.source}`, 'gs');

/**
 * Markdown finds its lists first, and would start one at a formula's "- b". So the parser sees a formula in `$$`,
 * `\[` or `\(` as one word between dollars, and sees no escaped dollar. Offsets stay those of the source.
 */
const masked = (source: string): string =>
  source.replaceAll(MASKED, (typed, formula?: string) =>
    formula ? `$$${'x'.repeat(formula.length - 4)}$$` : typed === '\\$' ? '\\#' : typed,
  );

/** Each empty line costs the parser time for every open list, so one line may open only four. */
const FIFTH_LIST = /^((?:[ \t]*(?:[-+*]|\d+[.)])[ \t]){4}[ \t]*)[-+*\d]/gm;

/** The structure of a text. Its words and formulas are to be read with `typedOf`. */
export function readMarkdown(source: string): Root {
  return fromMarkdown(masked(source).replaceAll(FIFTH_LIST, '$1x'), {
    extensions: [SYNTAX],
    mdastExtensions: [mathFromMarkdown()],
  });
}

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
export const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;
export const typedOf = (node: Nodes, source: string): string => source.slice(startOf(node), endOf(node));

/** The TeX between the delimiters. Formulas that touch, as in `$10$$^3$`, reach here as one. */
export function formulaOf(typed: string): { tex: string; isDisplay: boolean } {
  const size = /^(\$\$|\\)/.test(typed) ? 2 : 1;
  return {
    tex: typed.slice(size, -size).replaceAll(/(?<!\\)\$\$+|\\\)\\\(/g, ' '),
    isDisplay: /^(\$\$|\\\[)/.test(typed),
  };
}

/** Each formula of a text, as it was typed. */
export function formulasIn(source: string): string[] {
  const within = (node: Nodes): string[] =>
    node.type === 'inlineMath'
      ? [typedOf(node, source)]
      : 'children' in node
        ? node.children.flatMap(within)
        : [];
  return within(readMarkdown(source));
}
