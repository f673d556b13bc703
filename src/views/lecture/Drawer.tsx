import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import example from '../../../examples/index-modulation.lecture.json?raw';
import { LONGEST } from '../../files/lecture/lecture';
import { readLectureFile } from '../../files/lecture/lectureFile';
import { toggleDrawer } from '../../state/lecture/commands';
import { editLecture, NO_LECTURE, redo, undo, useOwn } from '../../state/lecture/ownLecture';
import { addTextSlide, copyIntoOwn, switchLecture } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { Segmented } from '../controls/Segmented';
import { addToLecture } from './addToLecture';
import { LectureFiles } from './LectureFiles';
import { Originals } from './Originals';
import { SlideList } from './SlideList';
import { useLecture } from './useLecture';

/** A double click adds once, even where its first click puts another button under the pointer. */
const once =
  (act: () => void) =>
  ({ detail }: MouseEvent): void => {
    if (detail < 2) act();
  };

const openExample = (): void => copyIntoOwn(readLectureFile(example).lecture);

/** The slides of a lecture, beside the view, which stays in use. */
export function Drawer(): ReactNode {
  const position = useStore((state) => state.position);
  const { opened, showsOpened } = position;
  const isCovered = position.cover !== null;
  const lecture = useLecture(position);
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
            onChange={switchLecture}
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
      <div className="row adding">
        <button
          ref={mainButton}
          type="button"
          className="primary"
          aria-disabled={isCovered && !showsOpened}
          onClick={once(showsOpened ? () => copyIntoOwn(lecture) : addToLecture)}
        >
          {showsOpened ? 'Copy into my lecture' : 'Add to lecture'}
        </button>
        {!showsOpened && (
          <button type="button" className="offer" aria-disabled={isCovered} onClick={once(addTextSlide)}>
            Add text
          </button>
        )}
      </div>
      {isCovered && !showsOpened && <p className="help">Show the answer first, to add a slide.</p>}
      {lecture.slides.length === 0 ? (
        <div className="scrolls">
          <p className="help">
            Set up any view, and add it as a slide. Present then steps through the slides, and each stays
            live.
          </p>
          <button type="button" className="offer example" onClick={once(openExample)}>
            Open an example: When does index modulation save energy?
          </button>
        </div>
      ) : (
        <SlideList slides={lecture.slides} onDone={focusMainButton} />
      )}
      {!showsOpened && <History />}
      <Originals />
      <LectureFiles lecture={lecture} isOwn={!showsOpened} />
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
