import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { LecturePosition } from '../../state/lecture/position';
import { Prose } from '../prose/Prose';
import { useLecture } from './useLecture';

/** In rem. On a projector 1,280 pixels wide, the last is 16 pixels. */
const SIZES = [1.4, 1.3, 1.2, 1.1, 1, 0.9, 0.8];

/** A clicker cannot scroll, so a text takes the largest size at which it fits. */
function fit(slide: HTMLElement): void {
  for (const size of SIZES) {
    slide.style.setProperty('--fitted', `${size}rem`);
    const isCut = [slide, ...slide.querySelectorAll('.katex-display')].some(
      ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 2,
    );
    if (!isCut && slide.scrollHeight <= slide.clientHeight) return;
  }
}

export function TextSlide({ position }: { position: LecturePosition }): ReactNode {
  const text = useLecture(position).slides.at(position.slide ?? 0)?.text ?? '';
  const slide = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = slide.current;
    if (!element) return undefined;
    const refit = (): void => fit(element);
    const observer = new ResizeObserver(() => requestAnimationFrame(refit));
    observer.observe(element);
    document.fonts.addEventListener('loadingdone', refit);
    refit();
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, [text]);
  return (
    <div className="panel text-slide">
      <div ref={slide} className="scrolls" tabIndex={0} role="group" aria-label="Text of the slide">
        <Prose>{text}</Prose>
      </div>
    </div>
  );
}
