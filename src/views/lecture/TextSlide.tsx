import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { LecturePosition } from '../../state/lecture/position';
import { useHoldBack } from '../presenter/turns';
import { usePaging } from '../presenter/usePaging';
import { nowAndWithFonts } from '../prose/measure';
import { Prose } from '../prose/Prose';
import { fitText } from './fitText';
import { useLecture } from './useLecture';

export function TextSlide({ position }: { position: LecturePosition }): ReactNode {
  const slide = useLecture(position).slides.at(position.slide ?? 0);
  const [text, answer] = [slide?.text, position.cover === null ? slide?.answer : undefined];
  const [box, setBox] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!box) return undefined;
    function refit(): void {
      if (!box) return;
      // Trying the sizes shortens the text for a moment, which would scroll it back.
      const top = box.scrollTop;
      fitText(box);
      box.scrollTo({ top });
    }
    const observer = new ResizeObserver(() => requestAnimationFrame(refit));
    observer.observe(box);
    const cancel = nowAndWithFonts(refit);
    return () => {
      observer.disconnect();
      cancel();
    };
  }, [box, text, answer]);
  const { more, back } = usePaging(box);
  useHoldBack(more, back);
  return (
    <div className="panel text-slide">
      <div
        key={position.slide}
        ref={setBox}
        className="scrolls"
        tabIndex={0}
        role="group"
        aria-label="Text of the slide"
      >
        <Prose answer={answer}>{text}</Prose>
      </div>
    </div>
  );
}
