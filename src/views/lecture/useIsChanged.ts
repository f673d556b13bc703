import { useMemo } from 'react';
import type { Slide } from '../../files/lecture/lecture';
import { readLink } from '../../settings/permalink';
import { slideLinkOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';

/** Whether the view on the screen differs from a slide's. */
export function useIsChanged({ link }: Slide): boolean {
  // A link that was written by hand may spell the same view in another way.
  const saved = useMemo(() => slideLinkOf(readLink(link).scene), [link]);
  return useStore((scene) => slideLinkOf(scene) !== saved);
}
