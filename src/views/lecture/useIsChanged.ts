import { useMemo } from 'react';
import type { Slide } from '../../files/lecture/lecture';
import { readLink } from '../../settings/permalink';
import { slideLinkOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';

/** Whether the screen differs from a slide. */
export function useIsChanged({ link }: Slide): boolean {
  // A link that was written by hand may spell the same view in another way.
  const saved = useMemo(() => link && slideLinkOf(readLink(link).scene), [link]);
  return useStore((state) => (saved ? slideLinkOf(state) !== saved : !state.position.showsText));
}
