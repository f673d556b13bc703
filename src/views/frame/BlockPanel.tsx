import { range } from 'd3';
import type { ReactNode } from 'react';
import { BitMaps, type BitMap } from '../../charts/BitMaps';
import { countOf } from '../../model/countOf';
import { ERASED } from '../../model/fec/convolutionalCode';
import { deinterleave } from '../../model/fec/interleaver';
import { payloadBits } from '../../model/conditions';
import { frameAt } from '../../model/replay/transmission';
import { brief } from '../../settings/format';
import { onAxis } from '../../settings/metricNames';
import { Panel } from '../shell/Panel';
import type { RunInFocus } from './useFrameRun';

function compare(stage: string, sent: Uint8Array, received: Uint8Array): BitMap {
  const erased = range(sent.length).filter((bit) => received[bit] === ERASED);
  const wrong = range(sent.length).filter((bit) => received[bit] !== ERASED && received[bit] !== sent[bit]);
  return {
    title: stage,
    detail: `${wrong.length} wrong${erased.length > 0 ? `, ${erased.length} erased` : ''}`,
    size: sent.length,
    wrong,
    erased,
  };
}

/** The coded block that holds the symbol in focus, at three stages of the receiver. */
export function BlockPanel({ run, focus }: RunInFocus): ReactNode {
  const { settings, curve, transmission, gssk } = run;
  const { depth, frame } = settings;
  const block = Math.floor(frameAt(transmission, focus) / depth);
  const piece = (bits: Uint8Array, size: number): Uint8Array =>
    bits.subarray(block * size, (block + 1) * size);
  const [sent, received] = [transmission.stream, transmission.receivedStream].map((bits) =>
    piece(bits, depth * frame),
  );
  const decoded = (delivered: Uint8Array): BitMap =>
    compare(
      'Decoded',
      piece(transmission.information, payloadBits(curve.conditions)),
      piece(delivered, payloadBits(curve.conditions)),
    );
  const maps = [
    compare('Received', sent, received),
    compare('Deinterleaved', deinterleave(sent, depth), deinterleave(received, depth)),
    decoded(transmission.delivered),
  ];
  return (
    <Panel
      title="Coded block"
      className="natural"
      givens={onAxis(`$E_b/N_0$ = ${brief(run.ebN0Db)} dB`, run.settings)}
      summary={`${maps.map(({ title, detail }) => `${title}: ${detail}`).join('. ')}.`}
      settings={settings}
      table={() => ({
        columns: ['Stage', 'Bits', 'Wrong', 'Erased'],
        rows: maps.map(({ title, size, wrong, erased }) =>
          [title, size, wrong.length, erased.length].map(String),
        ),
      })}
      caption={`Each received row is a frame. Deinterleaving scatters its wrong bits (red) and erasures (yellow), so that the Viterbi decoder meets them one at a time.${gssk ? ` GSSK ends with ${countOf(decoded(gssk.transmission.delivered).wrong.length, 'wrong bit')}.` : ''}`}
    >
      <BitMaps label="A coded block at the receiver" maps={maps} columns={frame} />
    </Panel>
  );
}
