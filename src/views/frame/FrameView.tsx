import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Display } from '../../settings/display';
import { bestReachable } from '../../settings/reach';
import { Refusal } from '../../settings/refusal';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { ConditionsLine } from '../controls/ConditionsLine';
import { configurationText } from '../controls/configurationText';
import { OutOfReach } from '../controls/OutOfReach';
import { Refused } from '../controls/Refused';
import { RunStatus } from '../controls/RunStatus';
import { Enlargeable, useEnlarged } from '../shell/Enlargeable';
import { useTabTitle } from '../shell/useTabTitle';
import { BlockPanel } from './BlockPanel';
import { Delivery, NetRate } from './Delivery';
import { DiagramPanel } from './DiagramPanel';
import { Examples } from './Examples';
import { FrameSidebar } from './FrameSidebar';
import { FramesPanel } from './FramesPanel';
import { focusOf, type FrameKeys } from '../../runs/frames/frameRun';
import { idleForces, useFrameRun, type RunInFocus } from './useFrameRun';

export function FrameView(): ReactNode {
  const asked = useStore((state) => state.settings);
  const reached = useMemo(() => bestReachable(asked), [asked]);
  const { settings, design, refusal } = reached;
  useTabTitle(`Frame: ${configurationText(reached)}`);
  const display = useStore((state) => state.display);
  const keys = useStore(
    useShallow(({ display: { source, text, bits, force, 'run-ebn0': ebN0Db } }): FrameKeys => ({
      source,
      text,
      bits,
      force,
      'run-ebn0': ebN0Db,
    })),
  );
  const { request, run, frames } = useFrameRun(settings, keys);
  const idle = frames && run.status === 'done' ? idleForces(frames) : [];
  return (
    <div className="workspace">
      <FrameSidebar />
      <div className="stage" data-stale={run.status !== 'done' || undefined}>
        <div className="headline">
          {refusal && design && (
            <OutOfReach asked={asked} reached={reached} refusal={refusal} onFix={changeSettings} />
          )}
          {request instanceof Refusal && <Refused refusal={request} onFix={changeSettings} />}
          {run.failure && (
            <p className="problem" role="alert">
              The run failed. {run.failure}
            </p>
          )}
          {frames && <NetRate run={frames} />}
          {!frames && !(request instanceof Refusal) && !run.failure && (
            <p>
              {run.status === 'stopped' ? 'Stopped before the message was through.' : 'Sending the message…'}
            </p>
          )}
          {idle.length > 0 && (
            <div className="refused out-of-reach" role="status">
              <p>
                The forced error at symbol {idle.map((position) => position + 1).join(', ')} changes nothing
                here: that place is idle, past the end, or sends that very symbol.
              </p>
            </div>
          )}
          <ConditionsLine settings={asked} shown={settings} design={design}>
            <RunStatus run={run} progress={run.result ?? 0} />
          </ConditionsLine>
        </div>
        {frames && <Panels run={frames} focus={focusOf(frames, display.at)} display={display} />}
      </div>
    </div>
  );
}

function Panels({ run, focus, display }: RunInFocus & { display: Display }): ReactNode {
  const isCoded = run.curve.conditions.codedFrames !== null;
  const enlarged = useEnlarged(isCoded ? ['way', 'frames', 'block'] : ['way', 'frames']);
  return (
    <>
      <Enlargeable name="way" enlarged={enlarged}>
        <DiagramPanel run={run} focus={focus} />
      </Enlargeable>
      {enlarged !== 'way' && <Delivery run={run} display={display} />}
      <Enlargeable name="frames" enlarged={enlarged}>
        <FramesPanel
          run={run}
          at={display.at}
          focus={focus}
          showsOne={display.mode !== 'normal' || enlarged !== null}
          onFocus={(at) => changeDisplay({ at })}
          controls={<Examples request={run} onChange={changeDisplay} />}
        />
      </Enlargeable>
      {isCoded && (
        <Enlargeable name="block" enlarged={enlarged}>
          <BlockPanel run={run} focus={focus} />
        </Enlargeable>
      )}
    </>
  );
}
