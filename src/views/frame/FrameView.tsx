import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { attempt, Refusal } from '../../settings/refusal';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { Refused } from '../controls/Refused';
import { Guarded } from '../shell/Guarded';
import { BlockPanel } from './BlockPanel';
import { Delivery, NetRate } from './Delivery';
import { DiagramPanel } from './DiagramPanel';
import { Examples } from './Examples';
import { FrameSidebar } from './FrameSidebar';
import { FramesPanel } from './FramesPanel';
import { focusOf, runFrames, type RunKeys } from './run';

export function FrameView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const keys = useStore(
    useShallow(({ display: { source, text, bits, force, 'run-ebn0': ebN0Db } }): RunKeys => ({
      source,
      text,
      bits,
      force,
      'run-ebn0': ebN0Db,
    })),
  );
  const run = useMemo(() => attempt(() => runFrames(settings, keys)), [settings, keys]);
  const focus = run instanceof Refusal ? 0 : focusOf(run, display.at);
  return (
    <div className="workspace">
      <FrameSidebar />
      <div className="stage">
        <div className="headline">
          {run instanceof Refusal ? <Refused refusal={run} onFix={changeSettings} /> : <NetRate run={run} />}
        </div>
        {!(run instanceof Refusal) && (
          <>
            <Guarded>
              <DiagramPanel settings={settings} run={run} focus={focus} />
            </Guarded>
            <Delivery run={run} display={display} />
            <Guarded>
              <FramesPanel
                settings={settings}
                run={run}
                at={display.at}
                focus={focus}
                showsOne={display.mode !== 'normal'}
                onFocus={(at) => changeDisplay({ at })}
                controls={<Examples settings={settings} keys={keys} onChange={changeDisplay} />}
              />
            </Guarded>
            {settings.fec === 'conv' && (
              <Guarded>
                <BlockPanel settings={settings} run={run} focus={focus} />
              </Guarded>
            )}
          </>
        )}
      </div>
    </div>
  );
}
