import { useEffect, type ReactNode } from 'react';
import type { Lecture } from '../../files/lecture/lecture';
import { presentSlide, uncover } from '../../state/lecture/slides';
import { useStore, type Place } from '../../state/store';
import { Presenter } from '../presenter/Presenter';
import { useTabTitle } from '../shell/useTabTitle';
import { useIsChanged } from './useIsChanged';
import { titleOf, useLecture } from './useLecture';

export function LectureHead({ place }: { place: Place }): ReactNode {
  const lecture = useLecture(place.packed);
  // The history may remember a slide that has since been removed.
  const isGone = !(place.slide in lecture.slides);
  useEffect(() => {
    if (isGone) useStore.setState({ place: null });
  }, [isGone]);
  return !isGone && <SlideHead lecture={lecture} place={place} />;
}

/** A click on the covered results shows them; the controls beside them stay in use. */
function uncoverOnClick({ target }: Event): void {
  if (
    target instanceof Element &&
    target.closest('main') &&
    !target.closest('.sidebar, .prose, button, input')
  )
    uncover();
}

function SlideHead({ lecture: { slides }, place }: { lecture: Lecture; place: Place }): ReactNode {
  const { slide: at, isCovered } = place;
  useTabTitle(titleOf(slides[at], at), 'slide');
  const isChanged = useIsChanged(slides[at]);
  useEffect(() => {
    if (!isCovered) return undefined;
    addEventListener('click', uncoverOnClick);
    return () => removeEventListener('click', uncoverOnClick);
  }, [isCovered]);
  return (
    <section className="lecture-head" aria-label="Slide">
      <Presenter
        noun="slide"
        pages={slides.map((slide, i) => ({ mark: String(i + 1), title: titleOf(slide, i) }))}
        at={at}
        position={`${at + 1} of ${slides.length}`}
        note={slides[at].note}
        cover={isCovered ? { label: 'Show the answer', show: uncover } : undefined}
        isChanged={isChanged}
        onOpen={presentSlide}
      />
    </section>
  );
}
