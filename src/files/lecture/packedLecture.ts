import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { deflateSync, Inflate, strToU8 } from 'fflate';
import { countOf } from '../../model/countOf';
import { Refusal } from '../../settings/refusal';
import { CHECKSUM_DIGITS, checksumOf } from './checksum';
import {
  fieldsOf,
  readLecture,
  refuseIfTooLarge,
  refuseIfTooMany,
  VERSION,
  writeSlide,
  type Lecture,
  type LectureReading,
} from './lecture';

// A lecture inside a link: lines of JSON, deflated, in base64url. The first line describes the lecture, and
// each other is a slide. Every line has its own checksum, so the slides that outlive damage can be trusted.

/** Inflating in pieces keeps what came before any damage, and stops soon after the limit of size. */
const MOST_PIECES = 500;

export function packLecture({ title, slides }: Lecture): string {
  const lines = [{ version: VERSION, title, slides: slides.length }, ...slides.map(writeSlide)]
    .map((data) => JSON.stringify(data))
    .map((json) => `${checksumOf(json)}${json}\n`);
  return toBase64url(deflateSync(strToU8(lines.join('')), { level: 9 }));
}

/** Skips what mail programs put into a long link, such as line breaks, and fills up the last bytes of a cut one. */
function bytesOf(packed: string): Uint8Array {
  const digits = packed.replaceAll(/[^\w-]/g, '');
  return fromBase64url(digits.padEnd(4 * Math.ceil(digits.length / 4), 'A'));
}

function inflateWhatCanBe(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const inflate = new Inflate((piece) => {
    refuseIfTooLarge((size += piece.length));
    text += decoder.decode(piece, { stream: true });
  });
  const step = Math.ceil(bytes.length / MOST_PIECES);
  try {
    for (let at = 0; at < bytes.length; at += step) inflate.push(bytes.subarray(at, at + step));
  } catch (error) {
    // Any other error is damage, which shows as missing lines.
    if (error instanceof Refusal) throw error;
  }
  return text;
}

/** Undefined if the line is damaged. */
function readLine(line: string): unknown {
  const json = line.slice(CHECKSUM_DIGITS);
  try {
    return line.startsWith(checksumOf(json)) ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

export function unpackLecture(packed: string): LectureReading {
  const bytes = bytesOf(packed);
  refuseIfTooLarge(bytes.length);
  const [first, ...lines] = inflateWhatCanBe(bytes).split('\n');
  const head = fieldsOf(readLine(first));
  const expected = typeof head.slides === 'number' ? head.slides : null;
  refuseIfTooMany(expected ?? 0);
  const intact = lines.map(readLine).filter((data) => data !== undefined);
  const { lecture, problems } = readLecture(head, intact);
  if (intact.length === expected) return { lecture, problems };
  const damage = 'This lecture’s link is damaged or cut off';
  const advice = 'Ask for the link again, or for the lecture’s file.';
  if (intact.length === 0) throw new Refusal(`${damage}, and no slide could be read. ${advice}`);
  const kept =
    expected === null ? countOf(intact.length, 'slide') : `${intact.length} of its ${expected} slides`;
  return { lecture, problems: [`${damage}: ${kept} could be read. ${advice}`, ...problems] };
}
