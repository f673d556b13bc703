import { useRef, useState, type ReactNode } from 'react';
import type { Lecture } from '../../files/lecture/lecture';
import { writeLectureFile } from '../../files/lecture/lectureFile';
import { count } from '../../settings/format';
import { LONGEST_LINK } from '../../settings/permalink';
import { messageOf } from '../../settings/refusal';
import { openHandout } from '../../state/lecture/commands';
import { fileStatusOf, markSaved, useOwn } from '../../state/lecture/ownLecture';
import { lectureLink, openLectureFile } from '../../state/lecture/slides';
import { onDemand } from '../../state/onDemand';
import { announce } from '../../state/store';
import { copyText } from '../shell/copyText';
import { saveFile } from '../shell/saveFile';

function save(lecture: Lecture, isOwn: boolean): void {
  const name =
    lecture.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 8)
      .join('-') ?? 'ssk';
  saveFile(`${name}.lecture.json`, new Blob([writeLectureFile(lecture)], { type: 'application/json' }));
  if (isOwn) markSaved(lecture);
}

const FILE_STATUS = {
  none: 'Not saved as a file yet.',
  behind: 'Changed since the last saved file.',
  current: 'No changes since the last saved file.',
};

const loadHandout = onDemand(() => import('../handout/Handout'));

/** The handout takes the whole page, so it opens only once its code is there. */
function showHandout(): void {
  loadHandout().then(openHandout, (error: unknown) =>
    announce([`The handout did not load: ${messageOf(error)}`]),
  );
}

function Keeping(): ReactNode {
  const isStored = useOwn((own) => own.isStored);
  const status = useOwn(fileStatusOf);
  if (!isStored)
    return (
      <p className="problem" role="alert">
        This browser will not keep the lecture through a reload. Save its file, or copy its link.
      </p>
    );
  return (
    <p className="help">
      <span className={status === 'current' ? undefined : 'unsaved'}>{FILE_STATUS[status]}</span> A browser
      may erase what it keeps, so the file is the lasting copy.
    </p>
  );
}

/** The ways in which a lecture leaves the browser, and enters it. */
export function LectureFiles({ lecture, isOwn }: { lecture: Lecture; isOwn: boolean }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<{ of: Lecture; link: string; status: string } | null>(null);
  const isEmpty = lecture.slides.length === 0;
  async function copy(): Promise<void> {
    const link = lectureLink(lecture);
    setCopied({ of: lecture, link, status: await copyText(link, 'Link') });
  }
  return (
    <div className="stack">
      {isOwn && !isEmpty && <Keeping />}
      <div role="status" className="stack">
        {copied?.of === lecture && (
          <>
            <p className="help">
              {copied.status}{' '}
              {copied.link.length > LONGEST_LINK &&
                `Mail and chat may cut its ${count(copied.link.length)} characters; the file is safer.`}
            </p>
            <input
              type="text"
              aria-label="The lecture’s link"
              readOnly
              value={copied.link}
              onFocus={({ target }) => target.select()}
            />
          </>
        )}
      </div>
      <div className="lecture-files">
        <button type="button" className="offer" disabled={isEmpty} onClick={() => void copy()}>
          Copy link
        </button>
        <button type="button" className="offer" disabled={isEmpty} onClick={() => save(lecture, isOwn)}>
          Save file
        </button>
        <button type="button" className="offer" onClick={() => chooser.current?.click()}>
          Open file
        </button>
        <button type="button" className="offer" disabled={isEmpty} onClick={showHandout}>
          Handout
        </button>
      </div>
      <input
        ref={chooser}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) void openLectureFile(file);
          // Otherwise the same file could not be chosen again.
          target.value = '';
        }}
      />
    </div>
  );
}
