import { useMemo, type ReactNode } from 'react';
import { bitsText, scientific } from '../../charts/format';
import { countOf } from '../../model/countOf';
import { needOf } from '../../runs/tradeoffs/candidates';
import { searchDesigns, type SearchResult } from '../../runs/tradeoffs/search';
import { scheduler } from '../../state/browserScheduler';
import { useStore } from '../../state/store';
import { useRun } from '../../state/useRun';
import { RunStatus } from '../controls/RunStatus';
import { Guarded } from '../shell/Guarded';
import { useTabTitle } from '../shell/useTabTitle';
import { Conclusion } from './Conclusion';
import { DesignTable } from './DesignTable';
import { FrontPanel } from './FrontPanel';
import { NeedSidebar } from './NeedSidebar';
import { SavingPanel } from './SavingPanel';

const NOTHING_YET: SearchResult = {
  candidates: [],
  front: [],
  overlooked: null,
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
  useTabTitle(
    `Trade-offs: ${bitsText(need.rate)} at SER ${scientific(need.ser)}, ${countOf(need.rxAntennas, 'receiver')}`,
  );
  return (
    <div className="workspace">
      <NeedSidebar need={need} />
      <div className="stage">
        <Conclusion need={need} run={run} />
        <div className="panels four even">
          <Guarded>
            <FrontPanel
              need={need}
              front={result.front}
              overlooked={result.overlooked}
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
