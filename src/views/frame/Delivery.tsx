import { sum } from 'd3';
import type { ReactNode } from 'react';
import { fixed } from '../../charts/format';
import { countOf } from '../../model/countOf';
import { frameAt } from '../../model/replay/transmission';
import type { Display } from '../../settings/display';
import { bitsToText, printBits } from './message';
import type { FrameRun } from './run';

export function NetRate({ run: { transmission, radio } }: { run: FrameRun }): ReactNode {
  const { design, conditions } = radio.system;
  const borrowed = sum(transmission.frames, ({ sentBits }) => sentBits.length - conditions.frameBits);
  return (
    <p>
      {countOf(transmission.information.length, 'bit')} in {countOf(transmission.length, 'symbol')}: a net{' '}
      <b>{fixed(transmission.information.length / transmission.length)} bits</b> each, after{' '}
      {countOf(transmission.frames.length, 'idle symbol')}
      {conditions.codedFrames !== null && ', the code'} and {countOf(borrowed, 'borrowed bit')}. Unframed,
      random bits get {fixed(design.rate)}.
    </p>
  );
}

/** What has come out so far: as it first arrived, and as it is finally delivered. */
export function Delivery({
  run: { transmission, message, radio },
  display: { source, at },
}: {
  run: FrameRun;
  display: Display;
}): ReactNode {
  const { conditions, constellation } = radio.system;
  const position = Math.min(at ?? Infinity, transmission.length - 1);
  const index = frameAt(transmission, position);
  const frame = transmission.frames[index];
  const inFrame = sum(
    frame.decided.slice(0, position - frame.position + 1),
    (symbol) => constellation.code.lengthOf[symbol],
  );
  const finished = index + Number(position === frame.position + frame.sent.length);
  const arrived = Math.max(
    finished * conditions.frameBits,
    index * conditions.frameBits + Math.min(inFrame, conditions.frameBits),
  );
  const unit = conditions.codedFrames ?? 1;
  const settled =
    (Math.floor(finished / unit) * unit * transmission.information.length) / transmission.frames.length;

  const show = (bits: Uint8Array, length: number): string =>
    (source === 'text' ? bitsToText : printBits)(bits.subarray(0, Math.min(length, message.length)));
  const lines =
    conditions.codedFrames === null
      ? {
          Received: show(transmission.receivedStream, arrived),
          'After resending': show(transmission.delivered, settled),
        }
      : { Decoded: show(transmission.delivered, settled) };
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
