import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import type { Goal } from '../goal';
import type { Relaxation } from './advice';
import { radiated } from './candidate';
import { rivalsNeed } from './need';
import { rivalOf } from './rivals';
import { cachedSearch } from './search';
import { confirmScheme } from './winners';

/** By scheme: its best design, or why it has none. */
export type Rivals = Partial<Record<SchemeKey, Settings | Refusal>>;

/** The best design of each scheme at the rate of `settings`: first as screened, and then as confirmed. Throws a `Refusal`. */
export async function runRivals(
  context: WorkContext,
  settings: Settings,
  wanted: readonly SchemeKey[],
  goal: Goal,
  report: (rivals: Rivals) => void = () => {},
): Promise<Rivals> {
  const search = cachedSearch(context, rivalsNeed(settings, goal));
  let rivals: Rivals = {};
  function update(scheme: SchemeKey, advice?: readonly Relaxation[]): void {
    const rival = rivalOf(settings, search.searchState, scheme, radiated, advice);
    if (advice || !(rival instanceof Refusal)) report((rivals = { ...rivals, [scheme]: rival }));
  }
  // A scheme with a choice of distance has the most designs, so the others do not wait for it.
  const hasDistance = (scheme: SchemeKey): number => Number(schemes[scheme].reads.includes('dmin'));
  for (const scheme of wanted.toSorted((a, b) => hasDistance(a) - hasDistance(b))) {
    await search.screen(context, [scheme]);
    update(scheme);
  }
  await Promise.all(
    wanted.map(async (scheme) => update(scheme, await confirmScheme(context, search, scheme, radiated))),
  );
  return rivals;
}
