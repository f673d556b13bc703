import { messageOf, Refusal } from '../../settings/refusal';
import { FORMAT } from './isLectureFile';
import {
  fieldsOf,
  readLecture,
  refuseIfTooLarge,
  VERSION,
  writeSlide,
  type Lecture,
  type LectureReading,
} from './lecture';

export function writeLectureFile({ title, slides }: Lecture): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, title, slides: slides.map(writeSlide) }, null, 2)}\n`;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(`This file is not a lecture: it is not valid JSON (${messageOf(error)}).`);
  }
}

export function readLectureFile(text: string): LectureReading {
  refuseIfTooLarge(new Blob([text]).size);
  const head = fieldsOf(parse(text));
  if (head.format !== FORMAT || !Array.isArray(head.slides))
    throw new Refusal(`This file is not a lecture: it needs "format": "${FORMAT}" and a list of "slides".`);
  return readLecture(head, head.slides);
}
