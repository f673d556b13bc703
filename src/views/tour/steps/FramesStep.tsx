import { useMemo, type ReactNode } from 'react';
import { findExample, type Example } from '../../../runs/frames/findExample';
import { defaultDisplay, displayTable } from '../../../settings/display';
import { presets } from '../../../settings/presets';
import { resultCache } from '../../../state/browserCache';
import { useRun } from '../../../state/useRun';
import { Examples } from '../../frame/Examples';
import { FramesPanel } from '../../frame/FramesPanel';
import { focusOf, frameRequestOf, type FrameKeys } from '../../../runs/frames/frameRun';
import { useFrameRun } from '../../frame/useFrameRun';
import { Step } from '../Step';
import { useTried, withDefaults } from '../tried';

const SETTINGS = { ...presets.huffman.settings, frame: 32 };
const KEYS: FrameKeys = {
  source: 'text',
  text: 'Huffman code',
  bits: defaultDisplay.bits,
  'run-ebn0': 10,
  force: [],
};

export function FramesStep(): ReactNode {
  const { result, failure } = useRun<Example | null>('example', async (signal, report) => {
    const example = await findExample(resultCache.pool, frameRequestOf(SETTINGS, KEYS), 'undetected', signal);
    report(() => example);
  });
  if (failure) throw new Error(failure);
  return result && <Slip example={result} />;
}

function Slip({ example }: { example: Example }): ReactNode {
  const [tried, change] = useTried(useMemo(() => withDefaults(displayTable, example), [example]));
  const keys = useMemo(() => ({ ...KEYS, ...tried }), [tried]);
  const run = useFrameRun(SETTINGS, keys).frames;
  return (
    <Step
      text={[
        'Mistake a symbol for one whose codeword has another length, and every later bit is out of place. This is a *slip*. GSSK never slips.',
        'So bits go in *frames* of a fixed length, parted by an *idle symbol* with all antennas off. A slip ends with its frame.',
        'A frame that arrives with an impossible length is *detected*, and the receiver asks for it again: *ARQ*. Other wrong frames pass.',
      ]}
      controls={run && <Examples request={run} onChange={change} />}
      opens={{ settings: SETTINGS, display: { ...keys, view: 'frame' } }}
    >
      {run && (
        <FramesPanel run={run} focus={focusOf(run, keys.at)} at={keys.at} onFocus={(at) => change({ at })} />
      )}
    </Step>
  );
}
