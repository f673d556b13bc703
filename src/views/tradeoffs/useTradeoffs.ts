import type { SchemeKey } from '../../model/schemes/schemes';
import { WORK_PER_READING } from '../../runs/errorFigure';
import { wantsMoreWork } from '../../runs/goal';
import { WorkContext } from '../../runs/workContext';
import type { Need } from '../../runs/tradeoffs/need';
import { runTradeoffs, type TradeoffsResult } from '../../runs/tradeoffs/runTradeoffs';
import { unscreened } from '../../runs/tradeoffs/search';
import { costOf, type CostKeys } from '../../runs/tradeoffs/supplyCost';
import { winnersOf, type Winner } from '../../runs/tradeoffs/winners';
import { hardwareKeysOf } from '../../settings/hardwareKeys';
import { resultCache } from '../../state/browserCache';
import { useHeld } from '../../state/useHeld';
import { useRefine } from '../../state/useRefine';
import { useRun, type RunControl } from '../../state/useRun';

export interface Tradeoffs {
  run: RunControl;
  result: TradeoffsResult;
  /** Each scheme's best under the present hardware, the cheapest first. */
  winners: Winner[];
  /** Lifts the budget of work. Null where no winner is rough. */
  refine: (() => void) | null;
}

/** The search for a need. While hardware is dragged, what is known is ranked anew, and nothing is simulated until release. */
export function useTradeoffs(need: Need, keys: CostKeys, mapped: readonly SchemeKey[] | null): Tradeoffs {
  const subject = JSON.stringify(need);
  const [isRefined, refine] = useRefine(subject);
  const ranking = useHeld(JSON.stringify([keys['need-cost'] === 'joules' && hardwareKeysOf(keys), mapped]));
  const run = useRun<TradeoffsResult>(
    subject + ranking + isRefined,
    async (signal, report) => {
      await runTradeoffs(
        new WorkContext(resultCache, signal, isRefined ? Infinity : WORK_PER_READING),
        { need, keys, mapped },
        report,
      );
    },
    subject,
  );
  const isCurrent = run.latest !== null && JSON.stringify(run.latest.searchState.need) === subject;
  const result = (isCurrent && run.latest) || {
    searchState: unscreened(need),
    advice: {},
    byRate: [],
    progress: 0,
  };
  const all = winnersOf(result.searchState, costOf(need, keys), result.advice);
  // Until all is screened, a scheme with no design may yet get one.
  const winners = result.searchState.screened < 1 ? all.filter(({ best }) => best) : all;
  const isRough = winners.some(({ best }) => best?.simulated && wantsMoreWork(best.simulated));
  return {
    run,
    result,
    winners,
    refine: run.status === 'done' && isRough ? refine : null,
  };
}
