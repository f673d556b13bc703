import { render } from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactNode } from 'react';
import { measureFormula, nowAndWithFonts } from './measure';
import { formulaProblem, KATEX_OPTIONS } from './typeset';

interface Props {
  tex: string;
  /** It stands on a line of its own. */
  isDisplay: boolean;
  /** What shows if it cannot be typeset. */
  typed?: string;
}

/** It is built as nodes, since a host may forbid styles written in markup. */
export const Formula = memo(function Formula({ tex, isDisplay, typed = tex }: Props): ReactNode {
  function draw(holder: HTMLElement): () => void {
    render(tex, holder, { ...KATEX_OPTIONS, displayMode: isDisplay });
    return nowAndWithFonts(() => measureFormula(holder));
  }
  return formulaProblem(tex, isDisplay) === null ? <span ref={draw} /> : typed;
});
