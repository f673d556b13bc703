import type { SchemeKey } from '../../model/schemes/schemes';
import { integersAfter, checkKnowledge } from '../../settings/feasibility';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import type { WorkContext } from '../workContext';
import type { Relaxation } from './advice';
import { ofScheme, radiated, within, type Candidate, spanOf } from './candidate';
import { type Need, atRate, schemesOf } from './need';
import { cachedSearch, type Search, type SearchState } from './search';
import { costOf, joulesCost, winnersByLoss, type CostKeys } from './supplyCost';
import { askAdvice, confirmScheme, findFloor } from './winners';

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

const MAPPED_ROWS = 8;

/** The rates of the map of joules: whole ones, from 1 where that reaches the rate asked for, which takes the nearest one's place. */
export function mappedRates({ rate }: Need): number[] {
  const top = Math.max(MAPPED_ROWS, Math.round(rate));
  return integersAfter(top - MAPPED_ROWS, top).map((whole) => (whole === Math.round(rate) ? rate : whole));
}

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
    members.map((each) => [`${spanOf(each)} ${each.load.rfChains}`, [spanOf(each), each.load.rfChains]]),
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

/** Screens every scheme, confirms the best of each, and then the map. `report` gets a function, as the other runs give. Throws a `Refusal`. */
export async function runTradeoffs(
  context: WorkContext,
  { need, keys, mapped }: TradeoffsRequest,
  report: (read: () => TradeoffsResult) => void = () => {},
): Promise<TradeoffsResult> {
  checkKnowledge(need.shared);
  const search = cachedSearch(context, need);
  const competing = schemesOf(need);
  const byLoss = mapped !== null && keys['need-cost'] === 'joules';
  const rows = byLoss ? mappedRates(need).map((rate) => cachedSearch(context, atRate(need, rate))) : [];
  const advice: TradeoffsResult['advice'] = {};
  const steps = 2 * competing.length + (mapped ? 4 + 4 * rows.length : 0);
  let done = 0;
  function read(): TradeoffsResult {
    const { searchState } = search;
    return {
      searchState,
      advice: { ...advice },
      byRate: rows.filter((row) => row.hasScreened(competing)).map((row) => row.searchState),
      progress: (competing.length * searchState.screened + done) / steps,
    };
  }
  const update = (): void => report(read);
  const finish = (count: number): void => {
    done += count;
    update();
  };

  await search.screen(context, competing, update);
  update();
  const { candidates, tooLarge } = search.searchState;
  if (candidates.length + tooLarge.length === 0) advice.any = await askAdvice(context, competing, need);
  await Promise.all(
    competing.map(async (scheme) => {
      const room = await confirmScheme(context, search, scheme, costOf(need, keys), update);
      await findFloor(context, search.searchState, scheme);
      advice[scheme] = room;
      finish(1);
    }),
  );
  if (!mapped) return read();

  if (byLoss) await confirmByLoss(context, search, competing, keys, update);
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
    await row.screen(context, competing);
    finish(2);
  }
  for (const row of rows) {
    await confirmByLoss(context, row, mapped, keys, update);
    finish(2);
  }
  return read();
}
