import { Marked, type MarkedToken, type TokenizerExtension } from 'marked';

export interface MathsToken {
  type: 'maths';
  raw: string;
  tex: string;
  isDisplay: boolean;
}

export type ProseToken = MarkedToken | MathsToken;

const DISPLAY = String.raw`\$\$((?:\\[^]|[^\\$])+)\$\$`;
/** No space inside either dollar, and no digit after the second, so that "$5 or $6" stays a price. */
const INLINE = String.raw`\$(?!\s)((?:\\[^]|[^\\$\n])+)(?<!\s)\$(?!\d)`;

function maths(level: TokenizerExtension['level'], pattern: RegExp, opening: RegExp): TokenizerExtension {
  return {
    name: 'maths',
    level,
    start: (source) => opening.exec(source)?.index,
    tokenizer(source): MathsToken | undefined {
      const [raw, display, inline]: (string | undefined)[] = pattern.exec(source) ?? [];
      return raw === undefined
        ? undefined
        : { type: 'maths', raw, tex: display ?? inline ?? '', isDisplay: display !== undefined };
    },
  };
}

const never = (): undefined => undefined;

/**
 * A small part of Markdown. The rest is left as typed, since notes written as plain text use those signs too:
 * "# of antennas", "> 3 dB", "2*3*4" and "<b>". To marked, false means its own rule and undefined no match.
 */
const markdown = new Marked({
  gfm: false,
  extensions: [
    maths('block', new RegExp(`^ *${DISPLAY} *(?:\\n|$)`), new RegExp(`(?<=\\n) *${DISPLAY} *(?:\\n|$)`)),
    maths('inline', new RegExp(`^(?:${DISPLAY}|${INLINE})`), /\$/),
  ],
  // A star inside a formula does not end the emphasis around it.
  hooks: {
    emStrongMask: (source) =>
      source.replaceAll(new RegExp(`${DISPLAY}|${INLINE}`, 'g'), (formula) => 'a'.repeat(formula.length)),
  },
  tokenizer: {
    blockquote: never,
    code: never,
    def: never,
    fences: never,
    hr: never,
    html: never,
    lheading: never,
    reflink: never,
    tag: never,
    heading: (source) => (source.startsWith('## ') ? false : undefined),
    escape: (source) => (/^\\[$*_`]/.test(source) ? false : undefined),
    emStrong: (_source, _masked, before = '') => (/[\p{L}\p{N})]/u.test(before) ? undefined : false),
  },
});

export function readMarkdown(source: string): ProseToken[] {
  try {
    return markdown.lexer(source) as ProseToken[];
  } catch {
    // Thousands of lists inside each other overflow the stack.
    return [{ type: 'text', raw: source, text: source }];
  }
}
