import type { ReactNode } from 'react';
import { Ribbons, type Codeword, type RibbonFrame } from '../../charts/Ribbons';
import { countOf } from '../../model/countOf';
import type { Design } from '../../model/schemes/design';
import { codewordAt } from '../../model/shaping/symbolGroups';
import { frameAt, type ReplayedFrame } from '../../model/replay/transmission';
import type { Settings } from '../../settings/settings';
import { brief } from '../../settings/format';
import { onAxis } from '../../settings/metricNames';
import { Panel } from '../shell/Panel';
import type { RunInFocus } from './useFrameRun';

interface Props extends RunInFocus {
  at: number | null;
  onFocus: (position: number) => void;
  controls?: ReactNode;
  /** Shows one frame only, as on a projector. */
  showsOne?: boolean;
}

const KEY =
  'Boxes are codewords. Red bits are wrong. Yellow ones are borrowed from the next frame, and grey once discarded.';
const TONES = { right: 'good', detected: 'warn', undetected: 'bad' } as const;

function describeVerdict(
  { verdict, receivedBits, wrongBits }: ReplayedFrame,
  { frame, fec }: Settings,
): { text: string; detail?: string } {
  if (verdict === 'right') return { text: 'Right' };
  if (verdict === 'undetected') return { text: `Undetected: ${countOf(wrongBits, 'wrong bit')}` };
  return {
    text: `Detected and ${fec === 'none' ? 'resent' : 'erased'}: too ${receivedBits.length < frame ? 'short' : 'long'}`,
    detail: `, at ${countOf(receivedBits.length, 'bit')}`,
  };
}

/** The page of frames that holds the symbol in focus. */
export function FramesPanel({ run, focus, at, onFocus, controls, showsOne }: Props): ReactNode {
  const { settings, design, transmission, gssk } = run;
  const perPage =
    settings.fec === 'none' && !showsOne ? Math.max(1, Math.min(4, Math.floor(400 / settings.frame))) : 1;
  const first = Math.floor(frameAt(transmission, focus) / perPage) * perPage;
  const reached = at ?? Infinity;

  const codewords = (
    of: Design,
    { sent, decided }: ReplayedFrame,
    side: 'sent' | 'decided',
    place: (i: number) => Pick<Codeword, 'position' | 'isAhead'>,
  ): Codeword[] =>
    ({ sent, decided })[side].map((symbol, i) => ({
      bits: codewordAt(of.lengths, BigInt(symbol)),
      isMistaken: symbol !== sent[i],
      ...place(i),
    }));

  const frames = transmission.frames.slice(first, first + perPage).map((frame, i): RibbonFrame => {
    const { position, sent } = frame;
    const share = (reached - position + 1) / sent.length;
    const twin = gssk?.transmission.frames[first + i];
    return {
      title: `Frame ${first + i + 1}`,
      verdict: share >= 1 ? { ...describeVerdict(frame, settings), tone: TONES[frame.verdict] } : null,
      idlePosition: position + sent.length,
      rows: [
        {
          label: 'sent',
          codewords: codewords(design, frame, 'sent', (j) => ({ position: position + j, isAhead: false })),
        },
        {
          label: 'received',
          codewords: codewords(design, frame, 'decided', (j) => ({
            position: position + j,
            isAhead: position + j > reached,
          })),
        },
        ...(gssk && twin
          ? [
              {
                label: 'by GSSK',
                codewords: codewords(gssk.design, twin, 'decided', (j) => ({
                  position: null,
                  isAhead: j + 1 > share * twin.sent.length,
                })),
              },
            ]
          : []),
      ],
    };
  });

  const isPart = transmission.frames.length > perPage;
  const tally = (['right', 'detected', 'undetected'] as const)
    .map((verdict) => `${transmission.frames.filter((frame) => frame.verdict === verdict).length} ${verdict}`)
    .join(', ');
  return (
    <Panel
      title="Frames"
      className="natural"
      givens={onAxis(`$E_b/N_0$ = ${brief(run.ebN0Db)} dB`, run.settings)}
      summary={`${countOf(transmission.frames.length, 'frame')}: ${tally}.`}
      settings={settings}
      controls={controls}
      table={() => ({
        columns: [
          'Frame',
          'Symbols',
          'Borrowed bits',
          'Bits received',
          'Wrong bits',
          'Wrong by GSSK',
          'Verdict',
        ],
        rows: transmission.frames.map((frame, i) =>
          [
            i + 1,
            frame.sent.length,
            frame.sentBits.length - settings.frame,
            frame.receivedBits.length,
            frame.wrongBits,
            gssk?.transmission.frames[i].wrongBits ?? '',
            frame.verdict,
          ].map(String),
        ),
      })}
      caption={`${KEY}${isPart ? ` Of ${transmission.frames.length} frames (${tally}), those around the current symbol are shown.` : ''}`}
      printNote={`${frames.length > 1 ? `Frames ${first + 1} to` : 'Frame'} ${first + frames.length} of ${transmission.frames.length} (${tally}). ${KEY}`}
    >
      <Ribbons
        frames={frames}
        frameBits={settings.frame}
        txAntennas={design.txAntennas}
        focus={focus}
        onFocus={onFocus}
      />
    </Panel>
  );
}
