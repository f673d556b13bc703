import type { ReactNode } from 'react';
import { countOf } from '../../model/countOf';
import { needOf } from '../../runs/tradeoffs/need';
import { bitsText } from '../../settings/format';
import { levelText } from '../../settings/metricNames';
import { COMPARISONS } from '../../settings/schemeLists';
import { resolve } from '../../settings/settings';
import { useStore } from '../../state/store';
import { RunStatus } from '../controls/RunStatus';
import { RefineButton } from '../explore/errors/buttons';
import { Enlargeable, useEnlarged } from '../shell/Enlargeable';
import { useTabTitle } from '../shell/useTabTitle';
import { BudgetMap } from './BudgetMap';
import { DesignTable } from './DesignTable';
import { FrontPanel } from './FrontPanel';
import { Headline } from './Headline';
import { JoulesBars } from './JoulesBars';
import { LossMap } from './LossMap';
import { NeedSidebar } from './NeedSidebar';
import { useTradeoffs } from './useTradeoffs';

export function TradeoffsView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const enlarged = useEnlarged(['ranking', 'map', 'designs']);
  const need = needOf(settings, display);
  const hidden = display['need-hide'];
  const tradeoffs = useTradeoffs(
    need,
    display,
    COMPARISONS.filter((scheme) => !hidden.includes(scheme)),
  );
  const { run, result, winners, refine } = tradeoffs;
  const { candidates } = result.searchState;
  useTabTitle(
    `Trade-offs: ${bitsText(need.rate)} at ${levelText(need.goal)}, ${countOf(resolve(settings).nr, 'receiver')}`,
  );

  const controls = (
    <>
      {refine && <RefineButton onClick={refine} />}
      <RunStatus run={run} progress={result.progress} />
    </>
  );
  const shown = winners.flatMap(({ scheme, best }) => (best && !hidden.includes(scheme) ? [best] : []));
  const panels =
    display['need-cost'] === 'joules'
      ? {
          ranking: <JoulesBars need={need} keys={display} designs={shown} controls={controls} />,
          map: <LossMap need={need} keys={display} rows={result.byRate} hidden={hidden} />,
        }
      : {
          ranking: <FrontPanel {...{ need, candidates, winners, hidden, controls }} />,
          map: <BudgetMap {...{ need, candidates, hidden }} />,
        };
  return (
    <div className="workspace">
      <NeedSidebar need={need} display={display} />
      <div className="stage">
        <Headline need={need} keys={display} hidden={hidden} tradeoffs={tradeoffs} />
        <div className={enlarged ? 'panels' : 'panels four even'}>
          <Enlargeable name="ranking" enlarged={enlarged}>
            {panels.ranking}
          </Enlargeable>
          <Enlargeable name="map" enlarged={enlarged} canWait viewControls={controls}>
            {panels.map}
          </Enlargeable>
          <Enlargeable name="designs" enlarged={enlarged} canWait viewControls={controls}>
            <DesignTable {...{ need, candidates, winners }} keys={display} />
          </Enlargeable>
        </div>
      </div>
    </div>
  );
}
