import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { drawings, type Drawing } from './drawing';
import type { Size } from './size';

/** The font size at which one unit of a figure is one pixel. */
const BASE_FONT_SIZE = 14;

interface Props extends Drawing {
  label: string;
  /** `heightFor` is only the least height, and the figure takes any more that its place has. */
  grows?: boolean;
}

/** An SVG that fills its place. Its units grow with the page's font size, so lines thicken on a projector too. */
export function Figure({ label, grows, ...drawing }: Props): ReactNode {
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

  const least = room && room.width > 0 ? (heightFor?.(room.width) ?? room.height) : null;
  const size = room &&
    least !== null && { width: room.width, height: grows ? Math.max(least, room.height) : least };
  return (
    <div
      ref={place}
      className={heightFor && !grows ? 'figure-place sized' : 'figure-place'}
      style={grows && room && least ? { minHeight: least * room.scale } : undefined}
    >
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
