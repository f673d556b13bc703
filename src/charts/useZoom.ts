import { select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3';
import { useEffect, useMemo, useState } from 'react';

export interface Zoom {
  /** The ref of the element that takes wheel, drag and pinch. */
  attach: (element: SVGGElement | null) => void;
  transform: ZoomTransform;
  /** Tells the zoom what there is to pan over, in units at scale 1. */
  setExtent: (viewHeight: number, contentHeight: number) => void;
  scaleBy: (factor: number) => void;
  panBy: (pixels: number) => void;
  reset: () => void;
}

export const GREATEST_ZOOM = 16;

/** Vertical zoom and pan. */
export function useZoom(): Zoom {
  const [element, attach] = useState<SVGGElement | null>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(() => zoom<SVGGElement, unknown>().scaleExtent([1, GREATEST_ZOOM]), []);

  useEffect(() => {
    if (!element) return undefined;
    const canPan = (): boolean =>
      behaviour.translateExtent()[1][1] * Number(element.dataset.scale) >
      behaviour.extent().call(element, null)[1][1] + 1;
    behaviour
      // One finger scrolls the page, unless there is something here to pan.
      .filter((event: Event) => !('touches' in event) || (event as TouchEvent).touches.length > 1 || canPan())
      .on('zoom', (event: D3ZoomEvent<SVGGElement, unknown>) => setTransform(event.transform));
    const target = select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void target.on('.zoom', null);
  }, [behaviour, element]);

  const actions = useMemo(() => {
    const target = element && select(element);
    return {
      setExtent(viewHeight: number, contentHeight: number): void {
        behaviour
          .extent([
            [0, 0],
            [1, viewHeight],
          ])
          .translateExtent([
            [0, 0],
            [1, contentHeight],
          ]);
      },
      scaleBy(factor: number): void {
        if (target) behaviour.scaleBy(target, factor);
      },
      panBy(pixels: number): void {
        if (target) behaviour.translateBy(target, 0, pixels / Number(element.dataset.scale));
      },
      reset(): void {
        if (target) behaviour.transform(target, zoomIdentity);
      },
    };
  }, [behaviour, element]);

  return { attach, transform, ...actions };
}
