import type { ReactNode } from 'react';
import type { Design } from '../../model/schemes/design';
import type { Display } from '../../settings/display';
import { Segmented } from '../controls/Segmented';
import { treeTitle } from './tree/TreePanel';

interface Props {
  design: Design | null;
  tab: Display['tab'];
  onChange: (tab: Display['tab']) => void;
}

/** The tree and the alphabet show the same symbols, so they share a panel. */
export function CodeTabs({ design, tab, onChange }: Props): ReactNode {
  return (
    <Segmented
      label="Show the symbols as"
      options={[
        ['tree', treeTitle(design)],
        ['alphabet', 'Alphabet'],
      ]}
      value={tab}
      onChange={onChange}
    />
  );
}
