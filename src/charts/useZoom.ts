import { select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { GREATEST_ZOOM } from '../settings/panelKeys';

export interface Zoom {
  /** The ref of the element that takes wheel, drag and pinch. */
  attach: (element: SVGGElement | null) => void;
  transform: ZoomTransform;
  /** Tells the zoom what there is to pan over, in units at scale 1. */
  setExtent: (viewHeight: number, contentHeight: number) => void;
  scaleBy: (factor: number) => void;
  panBy: (pixels: number) => void;
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** Vertical zoom and pan. `pan` is in heights of the view, so that it means the same on any screen. */
export function useZoom(scale: number, pan: number, onEnd: (scale: number, pan: number) => void): Zoom {
  const [element, attach] = useState<SVGGElement | null>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const [height, setHeight] = useState(0);
  const behaviour = useMemo(() => zoom<SVGGElement, unknown>().scaleExtent([1, GREATEST_ZOOM]), []);
  const report = useEffectEvent(({ k, y }: ZoomTransform) => {
    const [nextScale, nextPan] = [rounded(k), rounded(Math.max(0, -y / height))];
    if (nextScale !== rounded(scale) || nextPan !== rounded(pan)) onEnd(nextScale, nextPan);
  });

  useEffect(() => {
    if (!element) return undefined;
    const canPan = (): boolean =>
      behaviour.translateExtent()[1][1] * Number(element.dataset.scale) >
      behaviour.extent().call(element, null)[1][1] + 1;
    behaviour
      // One finger scrolls the page, unless there is something here to pan.
      .filter((event: Event) => !('touches' in event) || (event as TouchEvent).touches.length > 1 || canPan())
      .on('zoom', (event: D3ZoomEvent<SVGGElement, unknown>) => setTransform(event.transform))
      .on('end', (event: D3ZoomEvent<SVGGElement, unknown>) => report(event.transform));
    const target = select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void target.on('.zoom', null);
  }, [behaviour, element]);

  useEffect(() => {
    if (element && height > 0)
      behaviour.transform(select(element), zoomIdentity.translate(0, -pan * height).scale(scale));
  }, [behaviour, element, height, scale, pan]);

  const actions = useMemo(() => {
    const target = element && select(element);
    return {
      setExtent(viewHeight: number, contentHeight: number): void {
        setHeight(viewHeight);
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
    };
  }, [behaviour, element]);

  return { attach, transform, ...actions };
}
