import type { ReactNode } from 'react';
import { Formula } from '../prose/Formula';

/** A formula on a line of its own, which may break where the prose is narrow. */
export function Tex({ children }: { children: string }): ReactNode {
  return (
    <p className="formula">
      <Formula tex={`\\displaystyle ${children}`} isDisplay={false} />
    </p>
  );
}
