import { sum } from 'd3';
import type { ReactNode } from 'react';
import { fixed } from '../../charts/format';
import { countOf } from '../../model/countOf';
import { frameAt } from '../../model/story/story';
import type { Display } from '../../settings/display';
import { bitsToText, printBits } from './message';
import type { FrameRun } from './run';

export function NetRate({ run: { story, air } }: { run: FrameRun }): ReactNode {
  const { design, link } = air.system;
  const borrowed = sum(story.frames, ({ sentBits }) => sentBits.length - link.frameBits);
  return (
    <p>
      {countOf(story.information.length, 'bit')} in {countOf(story.length, 'symbol')}: a net{' '}
      <b>{fixed(story.information.length / story.length)} bits</b> each, after{' '}
      {countOf(story.frames.length, 'idle symbol')}
      {link.codedFrames !== null && ', the code'} and {countOf(borrowed, 'borrowed bit')}. Unframed, random
      bits get {fixed(design.rate)}.
    </p>
  );
}

/** What has come out so far: as it first arrived, and as it is finally delivered. */
export function Delivery({
  run: { story, message, air },
  display: { source, at },
}: {
  run: FrameRun;
  display: Display;
}): ReactNode {
  const { link, constellation } = air.system;
  const position = Math.min(at ?? Infinity, story.length - 1);
  const index = frameAt(story, position);
  const frame = story.frames[index];
  const inFrame = sum(
    frame.decided.slice(0, position - frame.position + 1),
    (symbol) => constellation.code.lengthOf[symbol],
  );
  const finished = index + Number(position === frame.position + frame.sent.length);
  const arrived = Math.max(
    finished * link.frameBits,
    index * link.frameBits + Math.min(inFrame, link.frameBits),
  );
  const unit = link.codedFrames ?? 1;
  const settled = (Math.floor(finished / unit) * unit * story.information.length) / story.frames.length;

  const show = (bits: Uint8Array, length: number): string =>
    (source === 'text' ? bitsToText : printBits)(bits.subarray(0, Math.min(length, message.length)));
  const lines =
    link.codedFrames === null
      ? { Received: show(story.receivedStream, arrived), 'After resending': show(story.delivered, settled) }
      : { Decoded: show(story.delivered, settled) };
  return (
    <dl className={source === 'text' ? 'delivery' : 'delivery of-bits'}>
      {Object.entries(lines).map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <bdi>{text}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}
