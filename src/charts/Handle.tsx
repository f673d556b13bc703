import { use, useRef, type ReactNode } from 'react';
import { Printing } from './drawing';
import type { Pixel } from './size';
import { pointerIn } from './pointerIn';

interface Props {
  label: string;
  value: number;
  limits: readonly [number, number];
  valueText: string;
  onDrag: (to: Pixel) => void;
  onStep: (direction: number, isVertical: boolean) => void;
  /** A click that drags nothing, or Enter. */
  onPress?: () => void;
  /** What an export shows in its place. */
  printed?: ReactNode;
  children: ReactNode;
}

/** In pixels. A click seldom leaves the pointer quite still. */
const LEAST_DRAG = 3;
const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

/** A part of a figure that is a slider: for the mouse, a finger and the arrow keys. */
export function Handle({
  label,
  value,
  limits,
  valueText,
  onDrag,
  onStep,
  onPress,
  printed,
  children,
}: Props): ReactNode {
  /** Where the pointer went down, until it has moved far enough to be a drag. */
  const pressedAt = useRef<Pixel | null>(null);
  if (use(Printing)) return printed;
  return (
    <g
      className="handle"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={value}
      aria-valuemin={limits[0]}
      aria-valuemax={limits[1]}
      aria-valuetext={valueText}
      ref={keepFromScrolling}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        pressedAt.current = [event.clientX, event.clientY];
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        const from = pressedAt.current;
        if (from && Math.hypot(event.clientX - from[0], event.clientY - from[1]) < LEAST_DRAG) return;
        pressedAt.current = null;
        onDrag(pointerIn(event.nativeEvent, event.currentTarget));
      }}
      onClick={() => pressedAt.current && onPress?.()}
      onKeyDown={(event) => {
        if (event.key === 'Enter') onPress?.();
        if (!(event.key in DIRECTIONS)) return;
        event.preventDefault();
        onStep(DIRECTIONS[event.key], event.key === 'ArrowUp' || event.key === 'ArrowDown');
      }}
    >
      {children}
    </g>
  );
}

/** Browsers ignore `touch-action` inside an SVG, and React's touch listeners are passive. */
function keepFromScrolling(element: SVGGElement | null): () => void {
  const prevent = (event: Event): void => event.preventDefault();
  element?.addEventListener('touchstart', prevent, { passive: false });
  return () => element?.removeEventListener('touchstart', prevent);
}
