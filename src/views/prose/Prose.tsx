import type { List, Nodes, Parents } from 'mdast';
import { Fragment, memo, type CSSProperties, type ReactNode } from 'react';
import { Formula } from './Formula';
import { endOf, formulaOf, readMarkdown, startOf, typedOf } from './readMarkdown';

const DEEPEST = 12;

/** The stars of "2*3*4" and "h* and g*" are maths. Chinese and Japanese put no space before an emphasis. */
const ENDS_IN_OPERAND = /[\d)\p{Script=Latin}\p{Script=Greek}]$/u;

interface Context {
  source: string;
  /** How many nodes, and how many lists, lie around this one. */
  depth: number;
  lists: number;
}

const isDisplay = (node: Nodes | undefined, source: string): boolean =>
  node?.type === 'inlineMath' && formulaOf(typedOf(node, source)).isDisplay;

function drawChildren({ children }: Parents, context: Context): ReactNode {
  const inner = { ...context, depth: context.depth + 1 };
  return children.map((child, i) => {
    const drawn = draw(child, inner);
    // A displayed formula ends its line itself.
    const isNewLine = typeof drawn === 'string' && isDisplay(children[i - 1], context.source);
    return <Fragment key={i}>{isNewLine ? drawn.trimStart() : drawn}</Fragment>;
  });
}

/** For marks that were not meant as Markdown. What lies between them may still be. */
function drawWithMarks(node: Parents, context: Context): ReactNode {
  const [first, last] = [node.children.at(0), node.children.at(-1)];
  if (!first || !last) return typedOf(node, context.source);
  return (
    <>
      {context.source.slice(startOf(node), startOf(first))}
      {drawChildren(node, context)}
      {context.source.slice(endOf(last), endOf(node))}
    </>
  );
}

/** Items keep the numbers that were typed, unless all have the same one. */
function drawList(list: List, context: Context): ReactNode {
  const numbers = list.children.map((item) => parseInt(typedOf(item, context.source)));
  const step = new Set(numbers).size === 1 ? 1 : 0;
  const inner = { ...context, depth: context.depth + 1, lists: context.lists + 1 };
  const Tag = list.ordered ? 'ol' : 'ul';
  return (
    <Tag style={{ '--lists': inner.lists } as CSSProperties}>
      {list.children.map((item, i) => (
        <li key={i} value={list.ordered ? numbers[i] + step * i : undefined}>
          {drawChildren(item, inner)}
        </li>
      ))}
    </Tag>
  );
}

/** Only what is named here becomes an element. Anything else, an image included, shows as typed. */
function draw(node: Nodes, context: Context): ReactNode {
  const typed = typedOf(node, context.source);
  if (context.depth > DEEPEST) return typed;
  switch (node.type) {
    case 'paragraph':
      return <p>{drawChildren(node, context)}</p>;
    case 'heading':
      // One hash starts "# of antennas".
      return node.depth > 1 ? <h3>{drawChildren(node, context)}</h3> : <p>{drawWithMarks(node, context)}</p>;
    case 'list':
      return drawList(node, context);
    case 'emphasis':
    case 'strong': {
      if (ENDS_IN_OPERAND.test(context.source.charAt(startOf(node) - 1))) return drawWithMarks(node, context);
      const Tag = node.type === 'strong' ? 'strong' : 'em';
      return <Tag>{drawChildren(node, context)}</Tag>;
    }
    case 'inlineCode':
      return <code>{typed.replaceAll(/^`+|`+$/g, '').trim()}</code>;
    case 'inlineMath':
      return <Formula {...formulaOf(typed)} typed={typed} />;
    case 'text':
      return typed.replaceAll(/\\([$*_`])/g, '$1');
    case 'link':
      if (!/^https?:\/\//i.test(node.url)) return typed;
      return (
        <a href={node.url} title={node.url} target="_blank" rel="noreferrer">
          {drawChildren(node, context)}
        </a>
      );
    default:
      return typed;
  }
}

const Blocks = memo(function Blocks({ source }: { source: string }): ReactNode {
  return drawChildren(readMarkdown(source), { source, depth: 0, lists: 0 });
});

interface Props {
  children?: string;
  /** It stands under the text, and its equations count on from those. */
  answer?: string;
}

/** A note or a text slide. It may come from a stranger's link, so it is never read as HTML. */
export function Prose({ children = '', answer }: Props): ReactNode {
  return (
    <div className="markdown-box">
      <div className="markdown">
        <Blocks source={children} />
        {answer?.trim() && (
          <div className="answer" role="group" aria-label="Answer">
            <Blocks source={answer} />
          </div>
        )}
      </div>
    </div>
  );
}
