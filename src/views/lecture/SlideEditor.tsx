import { useEffect, useRef, useState, type ReactNode } from 'react';
import { LONGEST } from '../../files/lecture/lecture';
import { editSlide, moveSlide, removeSlide, useOwn, type OwnSlide } from '../../state/lecture/ownLecture';
import { slideLinkOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { Check } from '../controls/Check';
import { useExportables } from '../shell/exportable';
import { useOverflowsProjector } from './fitText';
import { ProseBox } from './ProseBox';
import { useIsChanged } from './useIsChanged';

interface Props {
  slide: OwnSlide;
  at: number;
  count: number;
  /** Takes the focus when the editor no longer needs it. */
  onDone: () => void;
}

const TEXT_EXAMPLE = 'Text, *emphasis* and $\\beta^w$\n\n- A list\n\n$$E = \\sum_x P(x)\\,w(x)$$';

export function SlideEditor({ slide, at, count, onDone }: Props): ReactNode {
  const isChanged = useIsChanged(slide);
  const isNew = useOwn((own) => own.added === slide.id);
  const hasSeveralPanels = useExportables((panels) => Object.keys(panels).length > 1);
  const overflows = useOverflowsProjector();
  // The room sees the drawer too.
  const isCovered = useStore(({ position }) => position.cover !== null);
  const [wantsAnswer, setWantsAnswer] = useState(false);
  const hasAnswerBox = wantsAnswer || Boolean(slide.answer);
  const editor = useRef<HTMLDivElement>(null);
  const title = useRef<HTMLInputElement>(null);
  const text = useRef<HTMLTextAreaElement>(null);
  const isText = slide.text !== undefined;
  useEffect(() => {
    editor.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [at]);
  useEffect(() => {
    if (!isNew) return;
    title.current?.focus();
    title.current?.select();
    useOwn.setState({ added: null });
  }, [isNew]);

  // A button that is only marked as disabled keeps the focus.
  const action = (name: string, isPossible: boolean, act: () => void): ReactNode => (
    <button type="button" className="link" aria-disabled={!isPossible} onClick={isPossible ? act : undefined}>
      {name}
    </button>
  );
  return (
    <div ref={editor} className="slide-editor stack" role="group" aria-label={`Edit slide ${at + 1}`}>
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
          if (text.current) text.current.focus();
          else onDone();
        }}
      />
      {(!isText || slide.askFirst || slide.note !== '') && (
        <ProseBox
          label="Note or question"
          placeholder="A note or a question, shown under the title"
          rows={2}
          limit={LONGEST.note}
          value={slide.note}
          onChange={(note) => editSlide(at, { note })}
        />
      )}
      {isText && !(isCovered && slide.askFirst) && (
        <ProseBox
          ref={text}
          label="Text"
          placeholder={TEXT_EXAMPLE}
          rows={7}
          limit={LONGEST.text}
          value={slide.text ?? ''}
          onChange={(typed) => editSlide(at, { text: typed })}
        />
      )}
      {isCovered && (slide.answer || (isText && slide.askFirst)) && (
        <p className="help">Show the answer first, to edit what is covered.</p>
      )}
      {hasAnswerBox && !isCovered && (
        <ProseBox
          label="Answer"
          placeholder="The answer, shown at the next click"
          rows={2}
          autoFocus={wantsAnswer}
          limit={LONGEST.answer}
          value={slide.answer ?? ''}
          onChange={(answer) => {
            setWantsAnswer(true);
            editSlide(at, { answer });
          }}
        />
      )}
      {isText && overflows && (
        <p className="help unsaved" role="status">
          This is too long for one screen of a 1280×720 projector. Page Down will page through it.
        </p>
      )}
      {hasSeveralPanels && !isText && (
        <p className="help">A room reads one panel best. Enlarge it, and update the view.</p>
      )}
      <Check checked={slide.askFirst} onChange={() => editSlide(at, { askFirst: !slide.askFirst })}>
        Ask first <span className="help">covers the {isText ? 'text' : 'results'}</span>
      </Check>
      {slide.askFirst && !isText && (
        <Check
          checked={slide.keepFigure ?? false}
          onChange={() => editSlide(at, { keepFigure: !slide.keepFigure })}
        >
          Keep the figure <span className="help">in view</span>
        </Check>
      )}
      <div className="row tight">
        {action('Up', at > 0, () => moveSlide(at, at - 1))}
        {action('Down', at < count - 1, () => moveSlide(at, at + 1))}
        {action('Remove', true, () => {
          removeSlide(at);
          onDone();
        })}
        {!hasAnswerBox && !isCovered && action('Add answer', true, () => setWantsAnswer(true))}
        {!isText &&
          action('Update view', isChanged, () => editSlide(at, { link: slideLinkOf(useStore.getState()) }))}
      </div>
    </div>
  );
}
