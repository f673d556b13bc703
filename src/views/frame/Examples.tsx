import type { ReactNode } from 'react';
import type { Verdict } from '../../model/replay/transmission';
import type { Display } from '../../settings/display';
import type { Settings } from '../../settings/settings';
import { announce } from '../../state/store';
import { findExample, type RunKeys } from './run';

const REASONS: Record<Verdict, string> = {
  right: 'The first frame comes through at no Eb/N0. Lower the estimation error, or draw other noise.',
  detected:
    'No error can give these frames an impossible length. That takes codewords of different lengths, and several in a frame.',
  undetected: 'No error tried on these frames goes unnoticed. Try longer frames.',
};

interface Props {
  settings: Settings;
  keys: RunKeys;
  onChange: (change: Partial<Display>) => void;
}

export function Examples({ settings, keys, onChange }: Props): ReactNode {
  function find(verdict: Verdict): void {
    const example = findExample(settings, keys, verdict);
    announce(example ? [] : [REASONS[verdict]]);
    if (example) onChange(example);
  }
  return (
    <div className="row examples" role="group" aria-label="Find an example">
      <span className="help">Find a frame that is</span>
      {(Object.keys(REASONS) as Verdict[]).map((verdict) => (
        <button key={verdict} type="button" className="offer" onClick={() => find(verdict)}>
          {verdict}
        </button>
      ))}
    </div>
  );
}
