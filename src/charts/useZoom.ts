import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import { GREATEST_ZOOM } from '../settings/panelKeys';
import { onDemand } from '../state/onDemand';
import type { Extent, Gestures, Transform } from './zoomGestures';

export interface Zoom {
  /** The ref of the element that takes wheel, drag and pinch. */
  attach: (element: SVGGElement | null) => void;
  transform: Transform;
  /** Tells the zoom what there is to pan over, in units at scale 1. */
  setExtent: (viewHeight: number, contentHeight: number) => void;
  scaleBy: (factor: number) => void;
  panBy: (pixels: number) => void;
}

const loadGestures = onDemand(() => import('./zoomGestures'));

const rounded = (value: number): number => Number(value.toFixed(3));
const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Vertical zoom and pan. `pan` is in heights of the view, so that it means the same on any screen. */
export function useZoom(scale: number, pan: number, onEnd: (scale: number, pan: number) => void): Zoom {
  const [element, attach] = useState<SVGGElement | null>(null);
  const [extent, setWholeExtent] = useState<Extent>({ viewHeight: 0, contentHeight: 0 });
  const [gestures, setGestures] = useState<Gestures | null>(null);
  const [moving, setMoving] = useState<Transform | null>(null);
  const { viewHeight, contentHeight } = extent;
  const transform = moving ?? { k: scale, y: -pan * viewHeight };

  function report({ k, y }: Transform): void {
    const [nextScale, nextPan] = [rounded(k), rounded(Math.max(0, -y / viewHeight))];
    if (nextScale !== rounded(scale) || nextPan !== rounded(pan)) onEnd(nextScale, nextPan);
  }
  const endGesture = useEffectEvent((last: Transform) => {
    setMoving(null);
    report(last);
  });

  // The gestures' code would be a twenty-fifth of the first load. So it comes when a mouse gets here, or at any touch.
  useEffect(() => {
    if (!element) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    let attached: Gestures | undefined;
    const load = (): void =>
      void loadGestures().then(
        ({ attachGestures }) => {
          if (!signal.aborted) setGestures((attached ??= attachGestures(element, setMoving, endGesture)));
        },
        // The buttons and keys work without it, and the next approach tries again.
        () => {},
      );
    element.addEventListener('pointerenter', load, { signal });
    addEventListener('touchstart', load, { signal, once: true });
    if (element.matches(':hover')) load();
    return () => {
      listening.abort();
      attached?.detach();
    };
  }, [element]);

  useEffect(() => gestures?.setExtent(extent), [gestures, extent]);
  useEffect(() => gestures?.moveTo({ k: scale, y: -pan * viewHeight }), [gestures, scale, pan, viewHeight]);

  const moveTo = (k: number, y: number): void =>
    report({ k, y: clamp(y, viewHeight - contentHeight * k, 0) });
  return {
    attach,
    transform,
    setExtent: useCallback(
      (view: number, content: number) => setWholeExtent({ viewHeight: view, contentHeight: content }),
      [],
    ),
    scaleBy(factor) {
      const k = clamp(transform.k * factor, 1, GREATEST_ZOOM);
      moveTo(k, viewHeight / 2 + ((transform.y - viewHeight / 2) * k) / transform.k);
    },
    panBy: (pixels) => moveTo(transform.k, transform.y + pixels),
  };
}
