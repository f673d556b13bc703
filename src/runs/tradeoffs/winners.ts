import { countOf, withCommas } from '../../model/countOf';
import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { MOST_LISTED_SYMBOLS } from '../../model/schemes/design';
import type { SchemeKey } from '../../model/schemes/schemes';
import { schemeName } from '../../settings/comparisons';
import { bitsText, scientific } from '../../settings/format';
import type { Fix } from '../../settings/refusal';
import { affects } from '../../settings/relevance';
import { COMPARISONS } from '../../settings/schemeLists';
import type { WorkContext } from '../workContext';
import { WHY_NO_READING } from '../goal';
import { describeAdvice, type Relaxation } from './advice';
import { bestOf, neededDb, ofScheme, type Candidate, type Cost } from './candidate';
import type { Need } from './need';
import type { Search, SearchState } from './search';

/** A scheme's best design, and what there is to say beside it or in its place. */
export interface Winner {
  scheme: SchemeKey;
  best: Candidate | null;
  note: string | null;
}

export function limitsText({ mostAntennas, mostChains }: Pick<Need, 'mostAntennas' | 'mostChains'>): string {
  return `${countOf(mostAntennas, 'antenna')} and ${countOf(mostChains, 'RF chain')}`;
}

function tooLargeNote({ need, tooLarge }: SearchState, scheme: SchemeKey): string | null {
  const own = tooLarge.filter((settings) => settings.scheme === scheme);
  if (own.length === 0) return null;
  const limit = withCommas.format(
    need.goal.kind === 'errorRate' ? MOST_LISTED_SYMBOLS : MOST_INFORMATION_SYMBOLS,
  );
  const [smallest] = own.toSorted((a, b) => a.nt - b.nt);
  const example = `${schemeName(smallest)}${affects('nt', smallest) ? ` on ${countOf(smallest.nt, 'antenna')}` : ''}`;
  return `too large to assess, at over ${limit} symbols: ${example}${own.length > 1 ? ` and ${countOf(own.length - 1, 'more design')}` : ''}`;
}

/** Why none of some designs meets the goal. */
function whyNoneMeets({ goal, shared }: Need, candidates: readonly Candidate[]): string {
  if (goal.kind === 'idealCode')
    return WHY_NO_READING[candidates.some(({ rate }) => rate > goal.throughput) ? 'saturates' : 'tooFast'];
  if (candidates.some(({ simulated }) => simulated?.reason === 'always')) return WHY_NO_READING.always;
  const floor = Math.min(...candidates.map((each) => each.floor));
  return shared.csi > 0
    ? `${WHY_NO_READING.floor}, which is about ${scientific(Number(floor.toPrecision(1)))}`
    : WHY_NO_READING.never;
}

/** `advice` says what would make room for a scheme that has none. */
export function winnerOf(
  searchState: SearchState,
  scheme: SchemeKey,
  cost: Cost,
  advice: readonly Relaxation[] = [],
): Winner {
  const { need } = searchState;
  const own = ofScheme(searchState.candidates, scheme);
  const best = bestOf(own, cost);
  const reason = best?.simulated?.reason;
  const tooLarge = tooLargeNote(searchState, scheme);
  const notes = [
    reason && `estimated, not simulated: ${WHY_NO_READING[reason]}`,
    !best && own.length > 0 && whyNoneMeets(need, own),
    tooLarge,
    own.length === 0 &&
      !tooLarge &&
      `no design carries ${bitsText(need.rate)} on ${limitsText(need)}${advice.length > 0 ? `; it takes ${describeAdvice(advice)}` : ''}`,
  ];
  return { scheme, best, note: notes.filter(Boolean).join('; ') || null };
}

/** The cheapest first, and last the schemes that have no design. */
export function ranked(winners: readonly Winner[], cost: Cost): Winner[] {
  const costOf = ({ best }: Winner): number => (best ? cost(best, neededDb(best)) : Number.MAX_VALUE);
  return winners.toSorted((a, b) => costOf(a) - costOf(b));
}

/** Every scheme's best design, ranked. */
export function winnersOf(
  searchState: SearchState,
  cost: Cost,
  advice: Partial<Record<SchemeKey, readonly Relaxation[]>>,
): Winner[] {
  return ranked(
    COMPARISONS.map((scheme) => winnerOf(searchState, scheme, cost, advice[scheme])),
    cost,
  );
}

export function askAdvice(
  context: WorkContext,
  wanted: readonly SchemeKey[],
  need: Need,
): Promise<Relaxation[]> {
  const { rate, mostAntennas, mostChains, shared } = need;
  return context.ask(
    JSON.stringify(['advice', wanted, rate, mostAntennas, mostChains, shared.code]),
    (worker) => worker.adviceFor(wanted, need),
  );
}

/** Confirms one scheme's best by simulation. Gives the hardware that would make room for a scheme that has no design. */
export async function confirmScheme(
  context: WorkContext,
  search: Search,
  scheme: SchemeKey,
  cost: Cost,
  onProgress?: () => void,
): Promise<Relaxation[]> {
  const { need, candidates, tooLarge } = search.searchState;
  const own = ofScheme(candidates, scheme);
  await search.confirmBest(context, own, cost, onProgress);
  if (own.length > 0 || tooLarge.some((settings) => settings.scheme === scheme)) return [];
  return (await askAdvice(context, [scheme], need)).filter(({ rate }) => rate === undefined);
}

/** Why nothing meets a need, and the nearest needs that something does. Null where a design meets it. */
export function whyUnmet(
  { need, candidates, tooLarge }: SearchState,
  advice: readonly Relaxation[] = [],
): { reason: string; changes: Fix[] } | null {
  if (bestOf(candidates)) return null;
  if (candidates.length > 0) {
    // Twice the floor is far enough above it to be read.
    const level = Number(`1e${Math.ceil(Math.log10(2 * Math.min(...candidates.map(({ floor }) => floor))))}`);
    return {
      reason: `no design meets the need: ${whyNoneMeets(need, candidates)}`,
      changes: [level <= 0.1 ? { 'need-level': level } : { csi: 0 }],
    };
  }
  if (tooLarge.length > 0)
    return {
      reason: 'the designs that carry that rate are too large to assess',
      changes: [{ rate: Math.log2(MOST_LISTED_SYMBOLS) }],
    };
  return {
    reason: `no design carries ${bitsText(need.rate)} on ${limitsText(need)}`,
    changes: advice.map(({ mostAntennas, mostChains, rate }) =>
      mostAntennas ? { 'need-nt': mostAntennas } : mostChains ? { 'need-rf': mostChains } : { rate },
    ),
  };
}
