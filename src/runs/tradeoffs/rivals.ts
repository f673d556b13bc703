import type { SchemeKey } from '../../model/schemes/schemes';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import { Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import type { Goal } from '../goal';
import type { Relaxation } from './advice';
import { ofScheme, radiated, type Cost } from './candidate';
import { rivalsNeed } from './need';
import { cachedSearch, type SearchState } from './search';
import { joulesCost } from './supplyCost';
import { confirmScheme, winnerOf } from './winners';

/**
 * A scheme's best design so far, under all the conditions of the design that it is compared with.
 * Where none meets the goal, the one with the lowest error floor is still worth drawing.
 */
export function rivalOf(
  settings: Settings,
  searchState: SearchState,
  scheme: SchemeKey,
  cost: Cost,
  advice?: readonly Relaxation[],
): Settings | Refusal {
  const { best, note } = winnerOf(searchState, scheme, cost, advice);
  const found =
    best ??
    ofScheme(searchState.candidates, scheme)
      .toSorted((a, b) => a.floor - b.floor)
      .at(0);
  const { fec, depth, ebn0, energy } = settings;
  return found ? { ...found.settings, fec, depth, ebn0, energy } : new Refusal(`${note}.`);
}

/** A scheme's best design at the rate of `settings`, by its joules if `hardware` is given. Throws a `Refusal`. */
export async function findRival(
  context: WorkContext,
  settings: Settings,
  scheme: SchemeKey,
  goal: Goal,
  hardware: HardwareKeys | null,
): Promise<Settings> {
  const need = rivalsNeed(hardware ? { ...settings, energy: 'frame' } : settings, goal);
  const search = cachedSearch(context, need);
  await search.screen(context, [scheme]);
  const cost = hardware ? joulesCost(need, hardware) : radiated;
  const advice = await confirmScheme(context, search, scheme, cost);
  const rival = rivalOf(settings, search.searchState, scheme, cost, advice);
  if (rival instanceof Refusal) throw rival;
  return rival;
}
