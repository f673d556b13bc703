import type { SchemeKey } from '../../model/schemes/schemes';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import { Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import type { Goal } from '../goal';
import { radiated, type Candidate } from './candidate';
import { rivalsNeed } from './need';
import { Search } from './search';
import { joulesCost } from './supplyCost';
import { confirmScheme, winnerOf } from './winners';

/** A design that the search chose, under all the conditions of the design that it is compared with. */
export function asRivalOf(settings: Settings, { settings: found }: Candidate): Settings {
  const { fec, depth, ebn0 } = settings;
  return { ...found, fec, depth, ebn0 };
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
  const search = Search.for(context, need);
  await search.screen(context, [scheme]);
  const cost = hardware ? joulesCost(need, hardware) : radiated;
  const advice = await confirmScheme(context, search, scheme, cost);
  const { best, note } = winnerOf(search.searchState, scheme, cost, advice);
  if (!best) throw new Refusal(`${note}.`);
  return { ...asRivalOf(settings, best), energy: settings.energy };
}
