import { useEffect, useRef, type ReactNode } from 'react';
import { LONGEST } from '../../files/lecture/lecture';
import { useSelection } from '../../state/lecture/selection';
import { editSlide, moveSlide, removeSlide, type OwnSlide } from '../../state/lecture/ownLecture';
import { slideLinkOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { Check } from '../controls/Check';
import { useIsChanged } from './useIsChanged';

interface Props {
  slide: OwnSlide;
  at: number;
  count: number;
  /** Takes the focus when the editor no longer needs it. */
  onDone: () => void;
}

export function SlideEditor({ slide, at, count, onDone }: Props): ReactNode {
  const isChanged = useIsChanged(slide);
  const isNew = useSelection((selection) => selection.added === slide.id);
  const title = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!isNew) return;
    title.current?.focus();
    title.current?.select();
    useSelection.setState({ added: null });
  }, [isNew]);

  // A button that is only marked as disabled keeps the focus.
  const action = (name: string, isPossible: boolean, act: () => void): ReactNode => (
    <button type="button" className="link" aria-disabled={!isPossible} onClick={isPossible ? act : undefined}>
      {name}
    </button>
  );
  return (
    <div className="slide-editor stack" role="group" aria-label={`Edit slide ${at + 1}`}>
      <input
        ref={title}
        type="text"
        aria-label="Title"
        placeholder="Title"
        maxLength={LONGEST.title}
        value={slide.title}
        onChange={({ target }) => editSlide(at, { title: target.value })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          onDone();
        }}
      />
      <textarea
        aria-label="Note or question"
        placeholder="A note or a question, shown under the title"
        rows={2}
        maxLength={LONGEST.note}
        value={slide.note}
        onChange={({ target }) => editSlide(at, { note: target.value })}
      />
      <Check checked={slide.askFirst} onChange={() => editSlide(at, { askFirst: !slide.askFirst })}>
        Ask first <span className="help">covers the results</span>
      </Check>
      <div className="row tight">
        {action('Up', at > 0, () => moveSlide(at, at - 1))}
        {action('Down', at < count - 1, () => moveSlide(at, at + 1))}
        {action('Remove', true, () => {
          removeSlide(at);
          onDone();
        })}
        {action('Update view', isChanged, () => editSlide(at, { link: slideLinkOf(useStore.getState()) }))}
      </div>
    </div>
  );
}
