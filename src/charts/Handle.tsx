import { pointer } from 'd3';
import { use, type ReactNode } from 'react';
import { Printing } from './drawing';
import type { Pixel } from './marks';

interface Props {
  label: string;
  value: number;
  limits: readonly [number, number];
  valueText: string;
  onDrag: (to: Pixel) => void;
  onStep: (direction: number, isVertical: boolean) => void;
  /** What an export shows in its place. */
  printed?: ReactNode;
  children: ReactNode;
}

const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

/** A part of a figure that is a slider: for the mouse, a finger and the arrow keys. */
export function Handle({
  label,
  value,
  limits,
  valueText,
  onDrag,
  onStep,
  printed,
  children,
}: Props): ReactNode {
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
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId))
          onDrag(pointer(event.nativeEvent, event.currentTarget));
      }}
      onKeyDown={(event) => {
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
