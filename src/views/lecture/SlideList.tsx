import { useState, type ComponentProps, type ReactNode } from 'react';
import { coverageOf, type Slide } from '../../files/lecture/lecture';
import { moveSlide, type OwnSlide } from '../../state/lecture/ownLecture';
import { showSlide } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { SlideEditor } from './SlideEditor';
import { titleOf } from './useLecture';

interface Props {
  slides: readonly (Slide | OwnSlide)[];
  onDone: () => void;
}

/** A click shows a slide's view. The user's own slides also open for editing, and can be dragged. */
export function SlideList({ slides, onDone }: Props): ReactNode {
  const current = useStore(({ position }) => position.slide);
  const [dragged, setDragged] = useState<number | null>(null);
  const dropAt = (at: number): ComponentProps<'li'> =>
    dragged === null
      ? {}
      : { onDragOver: (event) => event.preventDefault(), onDrop: () => moveSlide(dragged, at) };
  return (
    <ol className="pages scrolls" aria-label="Slides of the lecture">
      {slides.map((slide, at) => (
        <li key={'id' in slide ? slide.id : at} {...dropAt(at)}>
          <div
            draggable={'id' in slide}
            onDragStart={() => setDragged(at)}
            onDragEnd={() => setDragged(null)}
          >
            <button
              type="button"
              aria-current={at === current ? 'step' : undefined}
              onClick={() => showSlide(at)}
            >
              <span className="mark">{at + 1}</span> {titleOf(slide, at)}
              {coverageOf(slide) && <span className="verdict warn">asks</span>}
            </button>
          </div>
          {at === current && 'id' in slide && (
            <SlideEditor slide={slide} at={at} count={slides.length} onDone={onDone} />
          )}
        </li>
      ))}
    </ol>
  );
}
