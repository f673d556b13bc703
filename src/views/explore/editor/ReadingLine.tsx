import type { ReactNode } from 'react';
import { LAYOUT_NAMES, LAYOUTS, type Layout } from '../../../files/alphabet/layouts';
import { Select } from '../../controls/Select';
import type { Draft } from './draft';

const OPTIONS = LAYOUTS.map((layout) => [layout, LAYOUT_NAMES[layout]] as const);

export function LayoutField({
  layout,
  onChange,
}: {
  layout: Layout;
  onChange: (layout: Layout) => void;
}): ReactNode {
  return (
    <span className="reading">
      Read as <Select label="Read as" options={OPTIONS} value={layout} onChange={onChange} />
    </span>
  );
}

/** Says how the rows were read, and what else they may be. */
export function ReadingLine({ draft: { summary, others } }: { draft: Draft }): ReactNode {
  const names = others.map((other) => LAYOUT_NAMES[other]).join(' or ');
  return (
    <p className="reading" role="status">
      {summary && `${summary}. `}
      {names && <strong>This can also be read as {names}.</strong>}
    </p>
  );
}
