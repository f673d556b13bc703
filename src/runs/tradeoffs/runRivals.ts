import type { SchemeKey } from '../../model/schemes/schemes';
import { Refusal } from '../../settings/refusal';
import { COMPARISONS } from '../../settings/schemeLists';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import type { Goal } from '../goal';
import type { Relaxation } from './advice';
import { bestOf, radiated, type Candidate } from './candidate';
import { rivalsNeed } from './need';
import { asRivalOf } from './rivals';
import { Search } from './search';
import { confirmScheme, winnerOf } from './winners';

/** By scheme: its best design, or why it has none. */
export type Rivals = Partial<Record<SchemeKey, Settings | Refusal>>;

/** The best design of each scheme at the rate of `settings`: first as screened, and then as confirmed. Throws a `Refusal`. */
export async function runRivals(
  context: WorkContext,
  settings: Settings,
  wanted: readonly SchemeKey[],
  goal: Goal,
  report: (rivals: Rivals) => void,
): Promise<void> {
  const search = Search.for(context, rivalsNeed(settings, goal));
  let rivals: Rivals = {};
  function update(scheme: SchemeKey, advice?: readonly Relaxation[]): void {
    const { best, note } = winnerOf(search.searchState, scheme, radiated, advice);
    if (best || advice)
      report((rivals = { ...rivals, [scheme]: best ? asRivalOf(settings, best) : new Refusal(`${note}.`) }));
  }
  await search.screen(context, wanted);
  for (const scheme of wanted) update(scheme);
  await Promise.all(
    wanted.map(async (scheme) => update(scheme, await confirmScheme(context, search, scheme, radiated))),
  );
}

/** The best design of any other scheme. Null where none meets the goal. Throws a `Refusal`. */
export async function findBestRival(
  context: WorkContext,
  settings: Settings,
  goal: Goal,
): Promise<Candidate | null> {
  const search = Search.for(context, rivalsNeed(settings, goal));
  await search.screen(
    context,
    COMPARISONS.filter((scheme) => scheme !== settings.scheme),
  );
  const others = search.searchState.candidates.filter((each) => each.settings.scheme !== settings.scheme);
  await search.confirmBest(context, others, radiated);
  return bestOf(others);
}
