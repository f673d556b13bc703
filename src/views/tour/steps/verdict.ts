import { countOf } from '../../../model/countOf';
import { schemes } from '../../../model/schemes/schemes';
import { bestOf, neededDb, ofScheme, type Candidate } from '../../../runs/tradeoffs/candidate';
import type { SearchState } from '../../../runs/tradeoffs/search';
import { joulesCost, winnersByLoss } from '../../../runs/tradeoffs/supplyCost';
import { schemeName } from '../../../settings/comparisons';
import { brief, fixed, gapInWords, withPrefix } from '../../../settings/format';
import type { HardwareKeys } from '../../../settings/hardwareKeys';

/** Where EE-HSSK wins and where it does not, in three sentences. Empty until there are designs to speak of. */
export function verdictOn({ need, candidates }: SearchState, keys: HardwareKeys): string[] {
  const [shaped, gssk] = (['ee-hssk', 'gssk'] as const).map((scheme) => ofScheme(candidates, scheme));
  const cost = joulesCost(need, keys);
  const [own, other, ownHere, bestHere] = [
    bestOf(shaped),
    bestOf(gssk),
    bestOf(shaped, cost),
    bestOf(candidates, cost),
  ];
  if (!own || !other || !ownHere || !bestHere) return [];
  const amongAll = winnersByLoss(need, candidates, keys);
  const [overGssk, overAll] = [winnersByLoss(need, [...gssk, ...shaped], keys), amongAll].map((ranges) =>
    ranges.find(({ best }) => best.settings.scheme === 'ee-hssk'),
  );
  const joules = (design: Candidate): string => withPrefix(cost(design, neededDb(design)), 'J');
  const farthest = amongAll.at(-1)?.best ?? bestHere;
  return [
    `EE-HSSK radiates ${gapInWords(neededDb(own) - neededDb(other))} than GSSK, ${overGssk ? `and takes fewer joules from a loss of ${fixed(overGssk.fromDb, 0)} dB on` : 'and never takes fewer joules'}.`,
    bestHere === ownHere
      ? `At ${brief(keys.loss)} dB it takes the least of all, ${joules(ownHere)} a bit.`
      : `At ${brief(keys.loss)} dB it takes ${joules(ownHere)} a bit, and ${schemeName(bestHere.settings)} only ${joules(bestHere)}.`,
    overAll
      ? `It beats every scheme from ${fixed(overAll.fromDb, 0)} to ${fixed(overAll.toDb, 0)} dB.`
      : `It never beats all the schemes: close by, its ${countOf(ownHere.load.rfChains, 'RF chain')} cost too much, and far away ${schemes[farthest.settings.scheme].name} radiates less.`,
  ];
}
