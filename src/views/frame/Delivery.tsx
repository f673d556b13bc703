import type { ReactNode } from 'react';
import { countOf } from '../../model/countOf';
import { bitsSoFar, borrowedBits, netRate } from '../../model/replay/delivery';
import type { Display } from '../../settings/display';
import { bitsToText, printBits } from '../../model/replay/message';
import { antennasUsed } from '../../model/schemes/antennasUsed';
import type { FrameRun } from '../../runs/frames/frameRun';
import { fixed } from '../../settings/format';

export function NetRate({ run: { transmission, design, curve } }: { run: FrameRun }): ReactNode {
  const { conditions } = curve;
  const { coherence } = conditions.channel;
  const borrowed = borrowedBits(transmission, conditions.frameBits);
  return (
    <p className="net-rate">
      {' '}
      {countOf(transmission.information.length, 'bit')} in {countOf(transmission.length, 'symbol')}: a net{' '}
      <b>{fixed(netRate(transmission))} bits</b> each, after{' '}
      {countOf(transmission.frames.length, 'idle symbol')}
      {conditions.codedFrames !== null && ', the code'} and {countOf(borrowed, 'borrowed bit')}. Unframed,
      random bits get {fixed(design.rate)}.
      {coherence !== null && ` Pilots take another ${antennasUsed(design)} of every ${coherence} periods.`}
    </p>
  );
}

/** What has come out so far: as it first arrived, and as it is finally delivered. */
export function Delivery({
  run: { transmission, message, design, curve },
  display: { source, at },
}: {
  run: FrameRun;
  display: Display;
}): ReactNode {
  const { conditions } = curve;
  const { arrived, settled } = bitsSoFar(transmission, design, conditions, at ?? Infinity);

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
