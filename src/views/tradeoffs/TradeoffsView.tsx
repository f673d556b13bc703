import type { ReactNode } from 'react';
import { countOf } from '../../model/countOf';
import { goalPhrase } from '../../runs/tradeoffs/describeNeed';
import { needOf, schemesOf } from '../../runs/tradeoffs/need';
import { distinctDesigns } from '../../runs/tradeoffs/winners';
import { bitsText } from '../../settings/format';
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
    schemesOf(need).filter((scheme) => !hidden.includes(scheme)),
  );
  const { run, result, winners, refine } = tradeoffs;
  const { candidates } = result.searchState;
  useTabTitle(
    `Trade-offs: ${bitsText(need.rate)} ${goalPhrase(need.goal)}, ${countOf(resolve(settings).nr, 'receiver')}`,
  );

  const controls = (
    <>
      {refine && <RefineButton onClick={refine} />}
      <RunStatus run={run} progress={result.progress} />
    </>
  );
  const shown = distinctDesigns(winners.filter(({ scheme }) => !hidden.includes(scheme)));
  const panels =
    display['need-cost'] === 'joules'
      ? {
          ranking: <JoulesBars need={need} keys={display} designs={shown} controls={controls} showsSums />,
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
        <Headline need={need} settings={settings} keys={display} hidden={hidden} tradeoffs={tradeoffs} />
        <div className={enlarged ? 'panels' : 'panels four even'}>
          <Enlargeable name="ranking" enlarged={enlarged}>
            {panels.ranking}
          </Enlargeable>
          <Enlargeable name="map" enlarged={enlarged} canWait viewControls={controls}>
            {panels.map}
          </Enlargeable>
          <Enlargeable name="designs" enlarged={enlarged} canWait viewControls={controls}>
            <DesignTable searchState={result.searchState} winners={winners} keys={display} />
          </Enlargeable>
        </div>
      </div>
    </div>
  );
}
