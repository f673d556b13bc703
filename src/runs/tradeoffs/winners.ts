import { min, sort } from 'd3';
import { countOf, withCommas } from '../../model/countOf';
import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { MOST_LISTED_SYMBOLS } from '../../model/schemes/design';
import { type SchemeKey, schemes } from '../../model/schemes/schemes';
import { schemeName } from '../../settings/comparisons';
import { bitsText, scientific } from '../../settings/format';
import type { Fix } from '../../settings/refusal';
import { affects } from '../../settings/relevance';
import type { WorkContext } from '../workContext';
import { WHY_NO_READING } from '../goal';
import { describeAdvice, type Relaxation } from './advice';
import { bestOf, ofScheme, type Candidate, type Cost, bySimplicity, ties } from './candidate';
import { type Need, choosesCodeRate, schemesOf } from './need';
import { simulateFloor } from './race';
import type { Search, SearchState } from './search';

/** A scheme's best design, and what there is to say beside it or in its place. */
export interface Winner {
  scheme: SchemeKey;
  best: Candidate | null;
  note: string | null;
  /** A design higher in the ranking that this one ties with. It may be the same design under another name. */
  tiedWith?: Candidate;
}

export function limitsText({ mostAntennas, mostChains }: Pick<Need, 'mostAntennas' | 'mostChains'>): string {
  return `${countOf(mostAntennas, 'antenna')} and ${countOf(mostChains, 'RF chain')}`;
}

export function tooLargeNote({ need, tooLarge }: SearchState, scheme: SchemeKey): string | null {
  const own = tooLarge.filter((settings) => settings.scheme === scheme);
  if (own.length === 0) return null;
  const limit = withCommas.format(
    need.goal.kind === 'errorRate' ? MOST_LISTED_SYMBOLS : MOST_INFORMATION_SYMBOLS,
  );
  const [smallest] = own.toSorted((a, b) => a.nt - b.nt);
  const example = `${schemeName(smallest)}${affects('nt', smallest) ? ` on ${countOf(smallest.nt, 'antenna')}` : ''}`;
  return `too large to assess, at over ${limit} symbols: ${example}${own.length > 1 ? ` and ${countOf(own.length - 1, 'more design')}` : ''}`;
}

function lowestFloorOf(candidates: readonly Candidate[]): number | undefined {
  return min(candidates, ({ simulatedFloor }) => simulatedFloor);
}

/** Why none of some designs meets the goal. */
function whyNoneMeets({ goal, shared }: Need, candidates: readonly Candidate[]): string {
  if (goal.kind === 'idealCode')
    return WHY_NO_READING[candidates.some(({ rate }) => rate > goal.throughput) ? 'saturates' : 'tooFast'];
  if (candidates.some(({ simulated }) => simulated?.reason === 'always')) return WHY_NO_READING.always;
  if (shared.csi === 0) return WHY_NO_READING.never;
  const floor = lowestFloorOf(candidates);
  if (floor === undefined) return 'the level lies under or too near the error floor';
  const shown = Number(floor.toPrecision(2));
  return `${WHY_NO_READING[shown > goal.level ? 'floor' : 'nearFloor']}; that is about ${scientific(shown)}`;
}

const SHORT_OF_TIME = 'pilots leave too little time for data';

function askedText(need: Need): string {
  return `${choosesCodeRate(need) ? 'more than ' : ''}${bitsText(need.rate)} on ${limitsText(need)}`;
}

/** Why a scheme has no design to assess. */
function whyNoDesign(
  { need, shortOfTime }: SearchState,
  scheme: SchemeKey,
  advice: readonly Relaxation[],
): string {
  if (shortOfTime.includes(scheme)) return `its ${SHORT_OF_TIME}`;
  const asked = askedText(need);
  if (scheme === 'custom') return `your alphabet does not carry ${asked}`;
  return `no design carries ${asked}${advice.length > 0 ? `; it takes ${describeAdvice(advice)}` : ''}`;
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
  const tooLarge = own.length === 0 && tooLargeNote(searchState, scheme);
  const notes = [
    reason && `estimated, not simulated: ${WHY_NO_READING[reason]}`,
    !best && own.length > 0 && whyNoneMeets(need, own),
    tooLarge,
    own.length === 0 && !tooLarge && whyNoDesign(searchState, scheme, advice),
  ];
  return { scheme, best, note: notes.filter(Boolean).join('; ') || null };
}

/** The cheapest first, the simpler first in a tie, and last the schemes that have no design. */
export function ranked(winners: readonly Winner[], cost: Cost): Winner[] {
  const rest = new Map(winners.flatMap((winner) => (winner.best ? [[winner.best, winner]] : [])));
  const placed = new Map<Candidate, Winner>();
  function place(design: Candidate): void {
    const earlier = [...placed.keys()];
    const tiedWith =
      earlier.find((other) => isSameDesign(design, other)) ??
      earlier.find((other) => ties(design, other, cost));
    placed.set(design, {
      scheme: design.settings.scheme,
      best: design,
      note: rest.get(design)?.note ?? null,
      tiedWith,
    });
    rest.delete(design);
  }
  for (let next; (next = bestOf([...rest.keys()], cost));) {
    const best = next;
    const itsNames = [...rest.keys()].filter((each) => isSameDesign(each, best));
    for (const design of itsNames.toSorted(bySimplicity)) place(design);
  }
  return [...placed.values(), ...winners.filter(({ best }) => !best)];
}

export const isSameDesign = (a: Candidate, b: Candidate): boolean => a.fingerprint === b.fingerprint;

/** The winners' designs, each once, under the first of its names. */
export function distinctDesigns(winners: readonly Winner[]): Candidate[] {
  const designs = winners.flatMap(({ best }) => best ?? []);
  return designs.filter((design) => design === designs.find((other) => isSameDesign(design, other)));
}

/** "the same design as SSK", "ties with SM". */
export function tieNote({ best, tiedWith }: Winner): string | null {
  if (!best || !tiedWith) return null;
  return `${isSameDesign(best, tiedWith) ? 'the same design as' : 'ties with'} ${schemes[tiedWith.settings.scheme].name}`;
}

/** Every scheme's best design, ranked. */
export function winnersOf(
  searchState: SearchState,
  cost: Cost,
  advice: Partial<Record<SchemeKey, readonly Relaxation[]>>,
): Winner[] {
  return ranked(
    schemesOf(searchState.need).map((scheme) => winnerOf(searchState, scheme, cost, advice[scheme])),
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
    JSON.stringify(['advice', wanted, rate, choosesCodeRate(need), mostAntennas, mostChains, shared.code]),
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

/** The designs whose floors are simulated: those that the screening puts lowest. */
const FLOORS_TRIED = 3;

/** Finds the error floor of a scheme that has no design because of it. */
export async function findFloor(
  context: WorkContext,
  { need, candidates }: SearchState,
  scheme: SchemeKey,
): Promise<void> {
  const own = ofScheme(candidates, scheme);
  if (need.goal.kind !== 'errorRate' || need.shared.csi === 0 || bestOf(own)) return;
  for (const candidate of sort(own, ({ floor }) => floor).slice(0, FLOORS_TRIED))
    candidate.simulatedFloor = await simulateFloor(context, candidate.settings, need.goal.metric);
}

/** Why nothing meets a need, and the nearest needs that something does. Null where a design meets it. */
export function whyUnmet(
  { need, candidates, tooLarge, shortOfTime }: SearchState,
  advice: readonly Relaxation[] = [],
): { reason: string; changes: Fix[] } | null {
  if (bestOf(candidates)) return null;
  if (candidates.length > 0) {
    // Twice the floor is far enough above it to be read.
    const level = Number(`1e${Math.ceil(Math.log10(2 * (lowestFloorOf(candidates) ?? 1)))}`);
    return {
      reason: `no design meets the need: ${whyNoneMeets(need, candidates)}`,
      changes: [level <= 0.1 ? { 'need-level': level } : { csi: 0 }],
    };
  }
  if (tooLarge.length > 0)
    return {
      reason: 'the designs that carry that rate are too large to assess',
      changes: [
        {
          rate:
            need.goal.kind === 'errorRate'
              ? Math.log2(MOST_LISTED_SYMBOLS)
              : Math.log2(MOST_INFORMATION_SYMBOLS) - 2,
        },
      ],
    };
  if (shortOfTime.length > 0)
    return { reason: SHORT_OF_TIME, changes: [{ coherence: 10 * (need.shared.coherence ?? 1) }] };
  return {
    reason: `no design carries ${askedText(need)}`,
    changes: advice.map(({ mostAntennas, mostChains, rate }) =>
      mostAntennas ? { 'need-nt': mostAntennas } : mostChains ? { 'need-rf': mostChains } : { rate },
    ),
  };
}
