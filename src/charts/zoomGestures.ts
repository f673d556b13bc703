import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { GREATEST_ZOOM } from '../settings/panelKeys';

/** A scale, and an offset in pixels. */
export interface Transform {
  k: number;
  y: number;
}

/** What there is to pan over, in units at scale 1. */
export interface Extent {
  viewHeight: number;
  contentHeight: number;
}

export interface Gestures {
  /** Tells the gestures where to start from. */
  moveTo(transform: Transform): void;
  setExtent(extent: Extent): void;
  detach(): void;
}

/** Wheel, drag and pinch on an element. */
export function attachGestures(
  element: SVGGElement,
  onMove: (transform: Transform) => void,
  onEnd: (transform: Transform) => void,
): Gestures {
  let extent: Extent = { viewHeight: 0, contentHeight: 0 };
  const canPan = (): boolean => extent.contentHeight * Number(element.dataset.scale) > extent.viewHeight + 1;
  const ofGesture =
    (handle: (transform: Transform) => void) =>
    ({ sourceEvent, transform }: D3ZoomEvent<SVGGElement, unknown>): void => {
      if (sourceEvent) handle(transform);
    };
  const behaviour = zoom<SVGGElement, unknown>()
    .scaleExtent([1, GREATEST_ZOOM])
    .extent(() => [
      [0, 0],
      [1, extent.viewHeight],
    ])
    // One finger scrolls the page, unless there is something here to pan.
    .filter((event: Event) => !('touches' in event) || (event as TouchEvent).touches.length > 1 || canPan())
    .on('zoom', ofGesture(onMove))
    .on('end', ofGesture(onEnd));
  const target = select(element).call(behaviour).on('dblclick.zoom', null);
  return {
    moveTo: ({ k, y }) => behaviour.transform(target, zoomIdentity.translate(0, y).scale(k)),
    setExtent(next) {
      extent = next;
      behaviour.translateExtent([
        [0, 0],
        [1, next.contentHeight],
      ]);
    },
    detach: () => void target.on('.zoom', null),
  };
}
