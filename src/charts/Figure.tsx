import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { drawings, type Drawing } from './drawing';
import type { Size } from './size';

/** The font size at which one unit of a figure is one pixel. */
const BASE_FONT_SIZE = 14;

/** An SVG that fills its place. Its units grow with the page's font size, so lines thicken on a projector too. */
export function Figure({ label, ...drawing }: Drawing & { label: string }): ReactNode {
  const { heightFor, children } = drawing;
  const place = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<(Size & { scale: number }) | null>(null);

  useLayoutEffect(() => {
    if (place.current) drawings.set(place.current, drawing);
  });
  useLayoutEffect(() => {
    const element = place.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const scale = parseFloat(getComputedStyle(element).fontSize) / BASE_FONT_SIZE;
      setRoom({
        width: Math.floor(contentRect.width / scale),
        height: Math.floor(contentRect.height / scale),
        scale,
      });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const size =
    room && room.width > 0 ? { width: room.width, height: heightFor?.(room.width) ?? room.height } : null;
  return (
    <div ref={place} className={heightFor ? 'figure-place sized' : 'figure-place'}>
      {room && size && (
        <svg
          className="figure"
          role="group"
          aria-label={label}
          width={size.width * room.scale}
          height={size.height * room.scale}
          viewBox={`0 0 ${size.width} ${size.height}`}
        >
          {children(size)}
        </svg>
      )}
    </div>
  );
}
