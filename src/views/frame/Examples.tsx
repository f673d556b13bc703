import { useEffect, useRef, type ReactNode } from 'react';
import type { Verdict } from '../../model/replay/transmission';
import { findExample, type Example } from '../../runs/frames/findExample';
import { messageOf } from '../../settings/refusal';
import { resultCache } from '../../state/browserCache';
import { announce, undoable } from '../../state/store';
import type { FrameRequest } from '../../runs/frames/frameRun';

const REASONS: Record<Verdict, string> = {
  right: 'No frame comes through at any Eb/N0. Lower the estimation error, or draw other noise.',
  detected:
    'No error can give these frames an impossible length. That takes codewords of different lengths, and several in a frame.',
  undetected: 'No error tried on these frames goes unnoticed. Try longer frames.',
};

interface Props {
  request: FrameRequest;
  onChange: (example: Example) => void;
}

export function Examples({ request, onChange }: Props): ReactNode {
  const search = useRef<AbortController>(null);
  // An example belongs to the message and the settings that it was sought for.
  useEffect(() => () => search.current?.abort(), [request.settings, request.message]);

  async function find(verdict: Verdict): Promise<void> {
    search.current?.abort();
    const { signal } = (search.current = new AbortController());
    try {
      const example = await findExample(resultCache.pool, request, verdict, signal);
      announce(example ? [] : [REASONS[verdict]]);
      if (example) undoable(() => onChange(example));
    } catch (error) {
      if (!signal.aborted) announce([`The search failed: ${messageOf(error)}`]);
    }
  }
  return (
    <div className="row examples" role="group" aria-label="Find an example">
      <span className="help">Find a frame that is</span>
      {(Object.keys(REASONS) as Verdict[]).map((verdict) => (
        <button key={verdict} type="button" className="offer" onClick={() => void find(verdict)}>
          {verdict}
        </button>
      ))}
    </div>
  );
}
