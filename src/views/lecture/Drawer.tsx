import { useEffect, useRef, type ReactNode } from 'react';
import { LONGEST } from '../../files/lecture/lecture';
import { toggleDrawer } from '../../state/lecture/commands';
import { useSelection } from '../../state/lecture/selection';
import { editLecture, NO_LECTURE, redo, undo, useOwn } from '../../state/lecture/ownLecture';
import { copyIntoOwn } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { Segmented } from '../controls/Segmented';
import { addToLecture } from './addToLecture';
import { LectureFiles } from './LectureFiles';
import { SlideList } from './SlideList';
import { useLecture } from './useLecture';

function switchTo(showsOpened: boolean): void {
  if (showsOpened === useSelection.getState().showsOpened) return;
  useStore.setState({ place: null });
  useSelection.setState({ showsOpened, current: null });
}

/** The slides of a lecture, beside the view, which stays in use. */
export function Drawer(): ReactNode {
  const { opened, showsOpened } = useSelection();
  const lecture = useLecture(showsOpened ? opened : null);
  const isStored = useOwn((own) => own.isStored);
  const mainButton = useRef<HTMLButtonElement>(null);
  const focusMainButton = (): void => mainButton.current?.focus();
  useEffect(() => {
    if (!document.activeElement?.closest('.drawer')) mainButton.current?.focus();
  }, []);
  return (
    <>
      <div className="row spread">
        <h2>Lecture</h2>
        {opened !== null && (
          <Segmented
            label="Which lecture"
            options={[
              [true, 'Opened'],
              [false, 'Mine'],
            ]}
            value={showsOpened}
            onChange={switchTo}
          />
        )}
        <IconButton icon="close" label="Close the drawer" onClick={toggleDrawer} />
      </div>
      {showsOpened ? (
        <p className="strong">{lecture.title}</p>
      ) : (
        <input
          type="text"
          aria-label="Title of the lecture"
          placeholder="Title of the lecture"
          maxLength={LONGEST.title}
          value={lecture.title}
          onChange={({ target }) => editLecture({ title: target.value }, 'title')}
        />
      )}
      <button
        ref={mainButton}
        type="button"
        className="primary"
        onClick={showsOpened ? () => copyIntoOwn(lecture) : addToLecture}
      >
        {showsOpened ? 'Copy into my lecture' : 'Add to lecture'}
      </button>
      {lecture.slides.length === 0 ? (
        <p className="help scrolls">
          Set up any view, and add it as a slide. Present then steps through the slides, and each stays live.
        </p>
      ) : (
        <SlideList slides={lecture.slides} onDone={focusMainButton} />
      )}
      {!isStored && (
        <p className="problem" role="alert">
          This browser will not keep the lecture through a reload. Save its file, or copy its link.
        </p>
      )}
      {!showsOpened && <History />}
      <LectureFiles lecture={lecture} />
    </>
  );
}

/** A text box keeps its own undo. */
function onUndoKey(event: KeyboardEvent): void {
  const isTyping = event.target instanceof Element && event.target.matches('input[type=text], textarea');
  if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  (event.shiftKey ? redo : undo)();
}

function History(): ReactNode {
  useEffect(() => {
    addEventListener('keydown', onUndoKey);
    return () => removeEventListener('keydown', onUndoKey);
  }, []);
  const { past, future, lecture } = useOwn();
  const isEmpty = lecture.slides.length === 0;
  return (
    <div className="row tight">
      <button type="button" className="link" aria-disabled={past.length === 0} onClick={undo}>
        Undo
      </button>
      <button type="button" className="link" aria-disabled={future.length === 0} onClick={redo}>
        Redo
      </button>
      <button
        type="button"
        className="link"
        aria-disabled={isEmpty}
        onClick={() => isEmpty || editLecture(NO_LECTURE)}
      >
        Remove all
      </button>
    </div>
  );
}
