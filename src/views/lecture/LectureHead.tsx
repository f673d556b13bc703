import { useEffect, useState, type ReactNode } from 'react';
import { coverageOf, type Slide } from '../../files/lecture/lecture';
import type { LecturePosition } from '../../state/lecture/position';
import { headOf, showSlide } from '../../state/lecture/slides';
import { movePosition, useStore } from '../../state/store';
import { Presenter } from '../presenter/Presenter';
import { lazyPart } from '../shell/lazy';
import { useTabTitle } from '../shell/useTabTitle';
import { useCover } from './useCover';
import { useIsChanged } from './useIsChanged';
import { titleOf, useLecture } from './useLecture';

const Prose = lazyPart(async () => (await import('../prose/Prose')).Prose);

export function LectureHead({ position }: { position: LecturePosition }): ReactNode {
  const { slides } = useLecture(position);
  const slide = headOf(position);
  // The history may remember a slide that has since been removed.
  useEffect(() => {
    if (!slide) movePosition({ slide: null, ...(!position.cover && { cover: null }) });
  }, [slide, position.cover]);
  return (
    slide && <SlideHead slide={slide} slides={position.isPresented ? slides : [slide]} position={position} />
  );
}

interface Props {
  slide: Slide;
  /** Those that can be turned to. */
  slides: readonly Slide[];
  position: LecturePosition;
}

function SlideHead({ slide, slides, position }: Props): ReactNode {
  const { isPresented } = position;
  const at = isPresented ? (position.slide ?? 0) : 0;
  const title = titleOf(slide, position.slide ?? 0);
  const isCovered = position.cover !== null;
  useTabTitle(title, 'slide');
  const isChanged = useIsChanged(slide);
  const cover = useCover(slide);
  // A text slide has its answer under its text.
  const answer = isCovered || position.showsText ? undefined : slide.answer;

  // A slide begins at the stage at which it was saved, so Back takes back only what was unfolded since.
  const slidesShown = useStore((state) => state.slidesShown);
  const [unfolded, setUnfolded] = useState({ slidesShown, stages: 0 });
  const stages = unfolded.slidesShown === slidesShown ? unfolded.stages : 0;
  return (
    <section
      className={isCovered && coverageOf(slide) === 'results' ? 'lecture-head asking' : 'lecture-head'}
      aria-label="Slide"
    >
      <Presenter
        noun="slide"
        pages={slides.map((each, i) => ({ mark: String(i + 1), title: i === at ? title : titleOf(each, i) }))}
        at={at}
        position={`${at + 1} of ${slides.length}`}
        note={(slide.note || answer) && <Prose answer={answer}>{slide.note}</Prose>}
        cover={cover}
        isAtStart={stages <= 0 || (isCovered && slide.askFirst)}
        onUnfold={(by) => setUnfolded({ slidesShown, stages: stages + by })}
        isChanged={isPresented && isChanged}
        onOpen={(to) => isPresented && showSlide(to)}
      />
    </section>
  );
}
