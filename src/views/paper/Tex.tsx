import { renderToString } from 'katex';
import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';

/** A formula on a line of its own. Only the tour's own strings come here. */
export function Tex({ children }: { children: string }): ReactNode {
  return (
    <p
      className="formula"
      dangerouslySetInnerHTML={{ __html: renderToString(`\\displaystyle ${children}`) }}
    />
  );
}
