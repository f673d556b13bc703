import { render } from 'katex';
import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';

/** A formula on a line of its own. It is built as nodes, since a host may forbid styles written in markup. */
export function Tex({ children }: { children: string }): ReactNode {
  function draw(line: HTMLElement | null): void {
    if (line) render(`\\displaystyle ${children}`, line);
  }
  return <p className="formula" ref={draw} />;
}
