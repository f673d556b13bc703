import { useMemo, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import type { Design } from '../../model/schemes/design';
import type { Display } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import type { Pin } from '../../settings/pins';
import { attempt, Refusal, type Fix } from '../../settings/refusal';
import { settingTable, type Settings } from '../../settings/settings';
import { openInExplore } from '../../state/store';
import { Guarded } from '../shell/Guarded';
import { useTried, withDefaults } from './tried';

interface Props {
  /** Paragraphs; a string may hold `$…$` symbols. */
  text: readonly ReactNode[];
  controls?: ReactNode;
  /** What "Open in Explore" opens. */
  opens: { settings: Settings; display?: Partial<Display>; pins?: readonly Pin[] };
  children: ReactNode;
}

/** A few sentences and their controls, beside a live figure. */
export function Step({
  text,
  controls,
  opens: { settings, display, pins = [] },
  children,
}: Props): ReactNode {
  return (
    <div className="step">
      <div className="prose">
        {text.map((part, i) =>
          typeof part === 'string' ? (
            <p key={i}>
              <Maths>{part.replaceAll(' = ', '\u00a0=\u00a0')}</Maths>
            </p>
          ) : (
            <div key={i}>{part}</div>
          ),
        )}
        {controls}
        <button type="button" className="offer" onClick={() => openInExplore(settings, display, pins)}>
          Open in {display?.view === 'frame' ? 'Frame' : 'Explore'}
        </button>
      </div>
      <div className="panels">
        <Guarded>{children}</Guarded>
      </div>
    </div>
  );
}

export interface Scenario {
  settings: Settings;
  change: (change: Fix) => void;
  design: Design | null;
  refusal: Refusal | null;
}

export function useScenario(initial: Settings): Scenario {
  const [settings, change] = useTried<Settings>(
    useMemo(() => withDefaults(settingTable, initial), [initial]),
  );
  const outcome = useMemo(() => attempt(() => designOf(settings)), [settings]);
  return outcome instanceof Refusal
    ? { settings, change, design: null, refusal: outcome }
    : { settings, change, design: outcome, refusal: null };
}
