import { ParseError, renderToString, type KatexOptions } from 'katex';
import { messageOf } from '../../settings/refusal';

// A formula may come from a stranger's link, so these limits bound the time and the room that it takes.

/**
 * KaTeX bounds how often macros expand, but not how far: five that each repeat their argument fill the memory.
 * So a formula defines none, and names none of KaTeX's own, which have an @.
 */
const UNBOUNDED = /^\\([gex]?def|(future)?let|(new|renew|provide)command|.*@.*)$/;

/** Browsers crash on elements that nest some thousands deep. A fraction in a fraction adds about ten. */
const DEEPEST = 200;
const MOST_ELEMENTS = 10_000;
/** KaTeX's own `maxSize` lets negative lengths pass. */
const MOST_EMS = 100;

export const KATEX_OPTIONS: KatexOptions = {
  maxExpand: 1000,
  maxSize: 10,
  strict: 'ignore',
  trust() {
    throw new Error('A formula holds no link, image or HTML.');
  },
};

function isTooLarge(markup: string): boolean {
  let [depth, elements] = [0, 0];
  for (const [tag] of markup.matchAll(/<\/?span[^>]*/g)) {
    const opens = !tag.startsWith('</');
    depth += opens ? 1 : -1;
    if (depth > DEEPEST || (opens && ++elements > MOST_ELEMENTS)) return true;
    for (const [, ems] of tag.matchAll(/(\d[\d.e+]*)em/g)) if (Number(ems) > MOST_EMS) return true;
  }
  return false;
}

/** Why a formula is not typeset, or null if it is. */
export function formulaProblem(tex: string, displayMode: boolean): string | null {
  const command = tex.match(/\\([a-zA-Z@]+|.)/gs)?.find((each) => UNBOUNDED.test(each));
  if (command) return `${command} is not allowed, since a macro could fill the memory.`;
  // It makes as many columns as it is told to.
  if (/align(ed)?at/.test(tex)) return 'alignat is not allowed. Use align or aligned.';
  try {
    const markup = renderToString(tex, { ...KATEX_OPTIONS, displayMode });
    return isTooLarge(markup) ? 'It is too large for a slide.' : null;
  } catch (error) {
    return error instanceof ParseError ? `${error.rawMessage}.` : messageOf(error);
  }
}
