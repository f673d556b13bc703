import { useLayoutEffect, useMemo, useState } from 'react';
import type { Held } from './turns';

/** In pixels. An overflow of less is only rounding. */
const SLACK = 4;

/** Where each page of a scrolling box starts: at the block that the page before cuts, unless that is most of it. */
function pageStarts(box: HTMLElement): number[] {
  const { clientHeight, scrollHeight, scrollTop } = box;
  const origin = box.getBoundingClientRect().top - scrollTop;
  const tops = [...box.querySelectorAll('p, h3, li, .katex-display')].map(
    (block) => block.getBoundingClientRect().top - origin,
  );
  const [starts, last] = [[0], scrollHeight - clientHeight];
  for (let start = 0; clientHeight > 0 && start < last - SLACK; starts.push(Math.min(start, last))) {
    const [middle, end] = [start + clientHeight / 2, start + clientHeight];
    start = tops.findLast((top) => top > middle && top <= end) ?? start + 0.8 * clientHeight;
  }
  return starts;
}

/** A clicker cannot scroll. These turn the pages of a box that overflows, and are null at its ends. */
export function usePaging(box: HTMLElement | null): { more: Held | null; back: (() => void) | null } {
  const [hasMore, setHasMore] = useState(false);
  const [hasBefore, setHasBefore] = useState(false);
  useLayoutEffect(() => {
    function update(): void {
      setHasMore(box !== null && box.scrollHeight - box.clientHeight - box.scrollTop > SLACK);
      setHasBefore(box !== null && box.scrollTop > SLACK);
    }
    update();
    if (!box) return undefined;
    const [resizes, changes] = [new ResizeObserver(update), new MutationObserver(update)];
    resizes.observe(box);
    changes.observe(box, { subtree: true, childList: true, characterData: true, attributes: true });
    box.addEventListener('scroll', update);
    return () => {
      resizes.disconnect();
      changes.disconnect();
      box.removeEventListener('scroll', update);
    };
  }, [box]);

  return useMemo(() => {
    function turn(by: number): void {
      if (!box) return;
      const ahead = pageStarts(box).filter((start) => by * (start - box.scrollTop) > SLACK);
      box.scrollTo({ top: ahead.at(by > 0 ? 0 : -1) ?? by * box.scrollHeight });
    }
    return {
      more: hasMore ? { label: 'Read on', show: () => turn(1) } : null,
      back: hasBefore ? () => turn(-1) : null,
    };
  }, [box, hasMore, hasBefore]);
}
