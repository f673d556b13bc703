import { useMemo, type ReactNode } from 'react';
import { fixed } from '../../charts/format';
import { Maths } from '../../charts/Maths';
import { countOf } from '../../model/countOf';
import { whatToRelax } from '../../runs/tradeoffs/advice';
import { neededDb, needOf, type Need } from '../../runs/tradeoffs/candidates';
import { bestWithin } from '../../runs/tradeoffs/front';
import { searchDesigns, type SearchResult } from '../../runs/tradeoffs/search';
import { scheduler } from '../../state/browserScheduler';
import { useStore } from '../../state/store';
import { useRun, type Run } from '../../state/useRun';
import { RunStatus } from '../controls/RunStatus';
import { Guarded } from '../shell/Guarded';
import { describeNeeded, designName, hardware } from './designs';
import { DesignTable } from './DesignTable';
import { FrontPanel } from './FrontPanel';
import { NeedSidebar } from './NeedSidebar';
import { SavingPanel } from './SavingPanel';

const NOTHING_YET: SearchResult = {
  candidates: [],
  front: [],
  tooLarge: [],
  tooWeak: 0,
  stage: 'bound',
  progress: 0,
};

export function TradeoffsView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const need = useMemo(() => needOf({ settings, display }), [settings, display]);
  const run = useRun<SearchResult>(JSON.stringify(need), (signal, report) =>
    searchDesigns(scheduler, need, signal, report),
  );
  const result = run.result ?? NOTHING_YET;
  return (
    <div className="workspace">
      <NeedSidebar need={need} />
      <div className="stage">
        <div className="headline two-lines">
          <Conclusion need={need} run={run} />
        </div>
        <div className="panels four">
          <Guarded>
            <FrontPanel
              need={need}
              front={result.front}
              controls={<RunStatus run={run} progress={result.progress} />}
            />
          </Guarded>
          <Guarded>
            <SavingPanel need={need} candidates={result.candidates} />
          </Guarded>
          <Guarded>
            <DesignTable result={result} />
          </Guarded>
        </div>
      </div>
    </div>
  );
}

function Conclusion({
  need,
  run: { result, status, failure },
}: {
  need: Need;
  run: Run<SearchResult>;
}): ReactNode {
  if (failure)
    return (
      <p className="problem" role="alert">
        The search failed. {failure}
      </p>
    );
  const best = result && bestWithin(result.front, need.mostAntennas, need.mostChains);
  if (!result || !best) {
    if (status === 'done')
      return (
        <div className="refused" role="alert">
          <p>{whatToRelax(need, result?.tooWeak ?? 0)}</p>
        </div>
      );
    return <p>{status === 'stopped' ? 'Stopped before any design was found.' : 'Searching…'}</p>;
  }
  const leaner = bestWithin(result.front, need.mostAntennas, best.rfChains - 1);
  const fewer = leaner
    ? `one RF chain fewer costs ${fixed(neededDb(leaner) - neededDb(best))} dB (${designName(leaner)}, on ${countOf(leaner.antennas, 'antenna')})`
    : best.rfChains > 1
      ? 'with one RF chain fewer, nothing meets the need'
      : 'there is no RF chain to spare';
  return (
    <p>
      {result.stage === 'bound' ? 'Best so far' : 'Best'} is{' '}
      <b>
        <Maths>{designName(best)}</Maths>
      </b>{' '}
      with {hardware(best)}, needing <Maths>{'$E_b/N_0$'}</Maths> <b>{describeNeeded(best)}</b>;{' '}
      <Maths>{fewer}</Maths>.
    </p>
  );
}
