import { renderToString, type KatexOptions } from 'katex';

/**
 * KaTeX bounds how often macros expand, but not how far: five that each repeat their argument fill the memory.
 * So a formula defines none. `alignat` makes as many columns as it is told to.
 */
const UNBOUNDED = /\\([gex]?def|(future)?let|(new|renew|provide)command)(?![a-zA-Z])|align(ed)?at/;

/** Browsers crash on elements that nest some thousands deep. A fraction in a fraction adds about ten. */
const DEEPEST = 200;

export const KATEX_OPTIONS: KatexOptions = {
  maxExpand: 1000,
  maxSize: 10,
  strict: 'ignore',
  trust() {
    throw new Error('A formula holds no link, image or HTML.');
  },
};

function depthOf(markup: string): number {
  let [depth, deepest] = [0, 0];
  for (const [tag] of markup.matchAll(/<\/?span/g))
    deepest = Math.max(deepest, (depth += tag === '<span' ? 1 : -1));
  return deepest;
}

/** Whether a formula parses, and keeps within what a stranger's link may ask of the page. */
export function canTypeset(tex: string, displayMode: boolean): boolean {
  try {
    return !UNBOUNDED.test(tex) && depthOf(renderToString(tex, { ...KATEX_OPTIONS, displayMode })) <= DEEPEST;
  } catch {
    return false;
  }
}
