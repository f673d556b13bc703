import type { ReactNode } from 'react';
import { useStore } from '../../state/store';
import { ExploreView } from '../explore/ExploreView';
import { Guarded } from './Guarded';
import { lazyPart } from './lazy';

const views = {
  explore: ExploreView,
  frame: lazyPart(async () => (await import('../frame/FrameView')).FrameView),
  tradeoffs: lazyPart(async () => (await import('../tradeoffs/TradeoffsView')).TradeoffsView),
  sweep: lazyPart(async () => (await import('../sweep/SweepView')).SweepView),
  paper: lazyPart(async () => (await import('../tour/TourView')).TourView),
};

/** The view starts afresh with each slide, so that what no link holds cannot spill onto the next. */
export function CurrentView(): ReactNode {
  const view = useStore((state) => state.display.view);
  const slidesShown = useStore((state) => state.slidesShown);
  const View = views[view];
  return (
    <Guarded key={`${view} ${slidesShown}`}>
      <View />
    </Guarded>
  );
}
