import { Fragment, type ReactNode } from 'react';

interface Piece {
  text: string;
  kind: 'text' | 'variable' | 'index';
}

/** `$…$` holds symbols with subscripts, such as $E_b/N_0$. Only our own labels pass through here, never a user's. */
function piecesOf(markup: string): Piece[] {
  return markup.split('$').flatMap((part, i): Piece[] => {
    if (i % 2 === 0) return part === '' ? [] : [{ text: part, kind: 'text' }];
    return [...part.matchAll(/_(\w+)|\p{L}|[^_\p{L}]+/gu)].map(([text, index]) => {
      if (index) return { text: index, kind: 'index' };
      return { text, kind: /\p{L}/u.test(text) ? 'variable' : 'text' };
    });
  });
}

const indexClass = (text: string): string => (/^[a-z]$/i.test(text) ? 'maths variable' : 'maths');

export function Maths({ children }: { children: string }): ReactNode {
  return piecesOf(children).map(({ text, kind }, i) => (
    <Fragment key={i}>
      {kind === 'text' && text}
      {kind === 'variable' && <span className="maths variable">{text}</span>}
      {kind === 'index' && <sub className={indexClass(text)}>{text}</sub>}
    </Fragment>
  ));
}

/** For use inside an SVG text. It shifts by `dy`, since Firefox has no `baseline-shift`. */
export function SvgMaths({ children }: { children: string }): ReactNode {
  return piecesOf(children).map(({ text, kind }, i, pieces) => {
    const dy = kind === 'index' ? 3 : pieces[i - 1]?.kind === 'index' ? -3 : undefined;
    const className = { text: undefined, variable: 'maths variable', index: `${indexClass(text)} index` }[
      kind
    ];
    return (
      <tspan key={i} dy={dy} className={className}>
        {text}
      </tspan>
    );
  });
}
