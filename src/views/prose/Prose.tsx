import type { Token } from 'marked';
import { Fragment, useMemo, type ReactNode } from 'react';
import { Formula } from './Formula';
import { readMarkdown, type ProseToken } from './readMarkdown';

const DEEPEST = 12;

function draw(tokens: readonly Token[], depth: number): ReactNode {
  return (tokens as ProseToken[]).map((token, i) => (
    <Fragment key={i}>{depth > DEEPEST ? token.raw : drawToken(token, depth + 1)}</Fragment>
  ));
}

/** Only what is named here becomes an element. Anything else, an image included, shows as typed. */
function drawToken(token: ProseToken, depth: number): ReactNode {
  switch (token.type) {
    case 'space':
      return null;
    case 'br':
      return token.raw;
    case 'paragraph':
      return <p>{draw(token.tokens, depth)}</p>;
    case 'heading':
      return <h3>{draw(token.tokens, depth)}</h3>;
    case 'list': {
      const items = token.items.map(({ raw, tokens }, i) => (
        <li key={i} value={token.ordered ? parseInt(raw) : undefined}>
          {draw(tokens, depth)}
        </li>
      ));
      return token.ordered ? <ol>{items}</ol> : <ul>{items}</ul>;
    }
    case 'em':
      return <em>{draw(token.tokens, depth)}</em>;
    case 'strong':
      return <strong>{draw(token.tokens, depth)}</strong>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'escape':
      return token.text;
    case 'text':
      return token.tokens ? draw(token.tokens, depth) : token.raw;
    case 'maths':
      return <Formula tex={token.tex} isDisplay={token.isDisplay} typed={token.raw} />;
    case 'link':
      return /^https?:\/\//i.test(token.href) ? (
        <a href={token.href} title={token.href} target="_blank" rel="noreferrer">
          {draw(token.tokens, depth)}
        </a>
      ) : (
        token.raw
      );
    default:
      return token.raw;
  }
}

/** A note or a text slide. It may come from a stranger's link, so it is never read as HTML. */
export function Prose({ children }: { children: string }): ReactNode {
  const drawn = useMemo(() => draw(readMarkdown(children), 0), [children]);
  return <div className="markdown">{drawn}</div>;
}
