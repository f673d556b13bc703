import { useMemo, useState, type ReactNode } from 'react';
import { defaultDisplay, type Display } from '../../../settings/display';
import { presets } from '../../../settings/presets';
import { Examples } from '../../frame/Examples';
import { FramesPanel } from '../../frame/FramesPanel';
import { findExample, runFrames, type RunKeys } from '../../frame/run';
import { Step } from '../Step';

const SETTINGS = { ...presets.huffman.settings, frame: 32 };
const KEYS: RunKeys = {
  source: 'text',
  text: 'Huffman code',
  bits: defaultDisplay.bits,
  'run-ebn0': 10,
  force: [],
};

export function FramesStep(): ReactNode {
  const [keys, setKeys] = useState<RunKeys & Partial<Display>>(() => ({
    ...KEYS,
    ...findExample(SETTINGS, KEYS, 'undetected'),
  }));
  const run = useMemo(() => runFrames(SETTINGS, keys), [keys]);
  const change = (next: Partial<Display>): void => setKeys({ ...keys, ...next });
  return (
    <Step
      text={[
        'Codewords of many lengths have a price. Mistake a symbol for one of another length, and every later bit is out of place. GSSK never slips.',
        'So bits go in frames, with an idle symbol between them, all antennas off. A slip ends with its frame.',
        'A frame of an impossible length gives itself away, and is sent again (ARQ). The others pass undetected.',
      ]}
      controls={<Examples settings={SETTINGS} keys={keys} onChange={change} />}
      opens={{ settings: SETTINGS, display: { ...keys, view: 'frame' } }}
    >
      <FramesPanel settings={SETTINGS} run={run} at={keys.at ?? null} onFocus={(at) => change({ at })} />
    </Step>
  );
}
