import { useMemo, type ReactNode } from 'react';
import { Constellation, discsOf } from '../../../charts/Constellation';
import type { Design } from '../../../model/schemes/design';
import type { Settings } from '../../../settings/settings';
import { highlight, useStore } from '../../../state/store';

/** A design's constellation, which lights up with the other panels. */
export function AlphabetPlane({ design, colour }: { design: Design; colour: Settings['scheme'] }): ReactNode {
  const highlighted = useStore((state) => state.highlighted);
  const discs = useMemo(() => discsOf(design), [design]);
  return <Constellation discs={discs} colour={colour} highlighted={highlighted} onHighlight={highlight} />;
}
