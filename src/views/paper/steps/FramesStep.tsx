import { useMemo, type ReactNode } from 'react';
import { defaultDisplay, displayTable } from '../../../settings/display';
import { presets } from '../../../settings/presets';
import { Examples } from '../../frame/Examples';
import { FramesPanel } from '../../frame/FramesPanel';
import { focusOf, findExample, runFrames, type RunKeys } from '../../frame/run';
import { Step } from '../Step';
import { useTried, withDefaults } from '../tried';

const SETTINGS = { ...presets.huffman.settings, frame: 32 };
const KEYS: RunKeys = {
  source: 'text',
  text: 'Huffman code',
  bits: defaultDisplay.bits,
  'run-ebn0': 10,
  force: [],
};

export function FramesStep(): ReactNode {
  const table = useMemo(
    () =>
      withDefaults(displayTable, {
        'run-ebn0': KEYS['run-ebn0'],
        force: [],
        at: null,
        ...findExample(SETTINGS, KEYS, 'undetected'),
      }),
    [],
  );
  const [tried, change] = useTried(table);
  const keys = useMemo(() => ({ ...KEYS, ...tried }), [tried]);
  const run = useMemo(() => runFrames(SETTINGS, keys), [keys]);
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
      <FramesPanel
        settings={SETTINGS}
        run={run}
        focus={focusOf(run, keys.at)}
        at={keys.at}
        onFocus={(at) => change({ at })}
      />
    </Step>
  );
}
