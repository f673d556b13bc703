/** Calls back now, and again once the fonts that the page has begun to load are in. Returns how to cancel. */
export function nowAndWithFonts(measure: () => void): () => void {
  let isCancelled = false;
  // Measuring lays the text out, which starts the loading. Safari before 26.2 fires no `loadingdone`.
  measure();
  void document.fonts.ready.then(() => isCancelled || measure());
  return () => void (isCancelled = true);
}

/**
 * Tells the stylesheet how wide a formula is, in its own ems: its longest line, the widest piece that cannot
 * break, and its tag. The stylesheet then fits it to any width, on paper too, where no script measures.
 */
export function measureFormula(holder: HTMLElement): void {
  const html = holder.querySelector('.katex-html');
  if (!html) return;
  const em = parseFloat(getComputedStyle(html).fontSize);
  const widthOf = (element: Element | null): number => (element?.getBoundingClientRect().width ?? 0) / em;
  let [line, longest, widest] = [0, 0, 0];
  for (const piece of html.querySelectorAll(':scope > :is(.katex-base, .katex-newline)')) {
    const width = piece.matches('.katex-base') ? widthOf(piece) : null;
    line = width === null ? 0 : line + width;
    [longest, widest] = [Math.max(longest, line), Math.max(widest, width ?? 0)];
  }
  const tag = widthOf(html.querySelector('.katex-tag'));
  for (const [name, ems] of Object.entries({ line: longest, piece: widest, tag: tag && tag + 1 }))
    holder.style.setProperty(`--${name}`, ems.toFixed(2));
}
