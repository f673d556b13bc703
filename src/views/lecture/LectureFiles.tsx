import { useRef, useState, type ReactNode } from 'react';
import type { Lecture } from '../../files/lecture/lecture';
import { writeLectureFile } from '../../files/lecture/lectureFile';
import { count } from '../../settings/format';
import { LONGEST_LINK } from '../../settings/permalink';
import { lectureLink, openLectureFile } from '../../state/lecture/slides';
import { copyText } from '../shell/copyText';
import { saveFile } from '../shell/saveFile';

function save(lecture: Lecture): void {
  const name =
    lecture.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 8)
      .join('-') ?? 'ssk';
  saveFile(`${name}.lecture.json`, new Blob([writeLectureFile(lecture)], { type: 'application/json' }));
}

/** The ways in which a lecture leaves the browser, and enters it. */
export function LectureFiles({ lecture }: { lecture: Lecture }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<{ of: Lecture; link: string; status: string } | null>(null);
  const isEmpty = lecture.slides.length === 0;
  async function copy(): Promise<void> {
    const link = lectureLink(lecture);
    setCopied({ of: lecture, link, status: await copyText(link, 'The lecture’s link') });
  }
  return (
    <div className="stack">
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
      <div className="row">
        <button type="button" className="offer" disabled={isEmpty} onClick={() => void copy()}>
          Copy link
        </button>
        <button type="button" className="offer" disabled={isEmpty} onClick={() => save(lecture)}>
          Save file
        </button>
        <button type="button" className="offer" onClick={() => chooser.current?.click()}>
          Open file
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
