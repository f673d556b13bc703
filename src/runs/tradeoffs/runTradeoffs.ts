import type { SchemeKey } from '../../model/schemes/schemes';
import { integersAfter } from '../../settings/feasibility';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import { COMPARISONS } from '../../settings/schemeLists';
import type { WorkContext } from '../workContext';
import type { Relaxation } from './advice';
import { ofScheme, radiated, within, type Candidate } from './candidate';
import type { Need } from './need';
import { cachedSearch, type Search, type SearchState } from './search';
import { costOf, joulesCost, winnersByLoss, type CostKeys } from './supplyCost';
import { askAdvice, confirmScheme } from './winners';

export interface TradeoffsRequest {
  need: Need;
  keys: CostKeys;
  /** The schemes of the page's map, whose winners are then confirmed too. Null for each scheme's best alone. */
  mapped: readonly SchemeKey[] | null;
}

export interface TradeoffsResult {
  searchState: SearchState;
  /** What would make room for each scheme that has none, and for any scheme where none has. */
  advice: Partial<Record<SchemeKey | 'any', Relaxation[]>>;
  /** The same need at each rate of the map of joules, as far as they are screened. */
  byRate: SearchState[];
  progress: number;
}

export const MAPPED_RATES = integersAfter(0, 8);

/** The main thread gets a turn after this many budgets of hardware. */
const BUDGETS_PER_TURN = 20;

/** A design can win a cell of the map only if it wins the cell of its own hardware. */
async function confirmByHardware(
  context: WorkContext,
  search: Search,
  members: readonly Candidate[],
  onProgress: () => void,
): Promise<void> {
  const budgets = new Map(
    members.map(({ antennas, load }) => [`${antennas} ${load.rfChains}`, [antennas, load.rfChains]]),
  );
  for (const [at, [antennas, rfChains]] of [...budgets.values()]
    .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
    .entries()) {
    if (at % BUDGETS_PER_TURN === 0) await new Promise((resume) => void setTimeout(resume));
    await search.confirmBest(context, within(members, antennas, rfChains), radiated, onProgress);
  }
}

/** A line that dips under a lower envelope does so at one of its corners, so only those losses need a contest. */
async function confirmByLoss(
  context: WorkContext,
  search: Search,
  schemes: readonly SchemeKey[],
  keys: HardwareKeys,
  onProgress: () => void,
): Promise<void> {
  const { need, candidates } = search.searchState;
  const members = candidates.filter(({ settings }) => schemes.includes(settings.scheme));
  const settled = new Set<number>();
  for (;;) {
    const corners = winnersByLoss(need, members, keys).flatMap(({ fromDb, toDb }) => [fromDb, toDb]);
    const loss = corners.find((corner) => !settled.has(corner));
    if (loss === undefined) return;
    await search.confirmBest(context, members, joulesCost(need, { ...keys, loss }), onProgress);
    settled.add(loss);
  }
}

/** Screens every scheme, confirms the best of each, and then the map. `report` gets a function, as the other runs give. */
export async function runTradeoffs(
  context: WorkContext,
  { need, keys, mapped }: TradeoffsRequest,
  report: (read: () => TradeoffsResult) => void = () => {},
): Promise<TradeoffsResult> {
  const search = cachedSearch(context, need);
  const byLoss = mapped !== null && keys['need-cost'] === 'joules';
  const rows = byLoss ? MAPPED_RATES.map((rate) => cachedSearch(context, { ...need, rate })) : [];
  const advice: TradeoffsResult['advice'] = {};
  const steps = 2 * COMPARISONS.length + (mapped ? 4 + 4 * rows.length : 0);
  let done = 0;
  function read(): TradeoffsResult {
    const { searchState } = search;
    return {
      searchState,
      advice: { ...advice },
      byRate: rows.filter((row) => row.hasScreened(COMPARISONS)).map((row) => row.searchState),
      progress: (COMPARISONS.length * searchState.screened + done) / steps,
    };
  }
  const update = (): void => report(read);
  const finish = (count: number): void => {
    done += count;
    update();
  };

  await search.screen(context, COMPARISONS, update);
  update();
  const { candidates, tooLarge } = search.searchState;
  if (candidates.length + tooLarge.length === 0) advice.any = await askAdvice(context, COMPARISONS, need);
  await Promise.all(
    COMPARISONS.map(async (scheme) => {
      advice[scheme] = await confirmScheme(context, search, scheme, costOf(need, keys), update);
      finish(1);
    }),
  );
  if (!mapped) return read();

  if (byLoss) await confirmByLoss(context, search, COMPARISONS, keys, update);
  else {
    await confirmByHardware(
      context,
      search,
      candidates.filter(({ settings }) => mapped.includes(settings.scheme)),
      update,
    );
    await confirmByHardware(context, search, ofScheme(candidates, 'ee-hssk'), update);
  }
  finish(4);
  for (const row of rows) {
    await row.screen(context, COMPARISONS);
    finish(2);
  }
  for (const row of rows) {
    await confirmByLoss(context, row, mapped, keys, update);
    finish(2);
  }
  return read();
}
