import { bisect } from '../../model/bisect';
import { type SchemeKey, SCHEME_KEYS } from '../../model/schemes/schemes';
import { EBN0_LIMITS } from '../../settings/ebN0';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import { findNeeded } from '../needed';
import {
  bestOf,
  isBeyondSimulation,
  neededDb,
  type Candidate,
  type Cost,
  bySimplicity,
  TIE_DB,
} from './candidate';
import { familiesOf, type Family, rateLimitOf } from './families';
import type { Need } from './need';
import { missesGoal, screenByDraws } from './race';
import type { ScreenedFamily } from './screenFamily';
import { correctSiblings } from './siblings';

/** What a search knows at one moment. */
export interface SearchState {
  need: Need;
  /** By scheme, and then by size. */
  candidates: readonly Candidate[];
  tooLarge: readonly Settings[];
  /** The schemes that lost designs because pilots left too little time for data. */
  shortOfTime: readonly SchemeKey[];
  /** The share of the designs that is screened, from 0 to 1. */
  screened: number;
}

/** A design that is likely to win by this much is not tested first. */
const CLEAR_LEAD_DB = 0.1;

/** Small families go first, so that a ranking shows soon. The smallest wait, since their large constellations are slow to shape. */
function turnOf({ nt, streams, spacing }: Family): number {
  return (nt * streams > 2 ? nt * streams : 8) * spacing;
}

export function unscreened(need: Need): SearchState {
  return { need, candidates: [], tooLarge: [], shortOfTime: [], screened: 0 };
}

/** Screens the designs that meet a need, and simulates those that could be the best of some of them. It keeps what it learns. */
export class Search {
  private readonly need: Need;
  private readonly families = new Map<SchemeKey, (ScreenedFamily | undefined)[]>();
  private readonly screenedSchemes = new Set<SchemeKey>();

  constructor(need: Need) {
    this.need = need;
  }

  get searchState(): SearchState {
    const all = SCHEME_KEYS.flatMap((scheme) => this.families.get(scheme) ?? []);
    const done = all.filter((family) => family !== undefined);
    return {
      need: this.need,
      candidates: done.flatMap(({ candidates }) => candidates),
      tooLarge: done.flatMap(({ tooLarge }) => tooLarge),
      shortOfTime: SCHEME_KEYS.filter((scheme) =>
        this.families.get(scheme)?.some((family) => family?.lacksTime),
      ),
      screened: all.length > 0 ? done.length / all.length : 1,
    };
  }

  hasScreened(wanted: readonly SchemeKey[]): boolean {
    return wanted.every((scheme) => this.screenedSchemes.has(scheme));
  }

  async screen(context: WorkContext, wanted: readonly SchemeKey[], onProgress?: () => void): Promise<void> {
    const open = wanted.filter((scheme) => !this.screenedSchemes.has(scheme));
    // Several values of a sweep may ask the same at once, and must not replace each other's candidates.
    if (open.length > 0)
      await context.share(`screen ${open.join()} ${JSON.stringify(this.need)}`, () =>
        this.screenAll(context, open, onProgress),
      );
  }

  private async screenAll(
    context: WorkContext,
    open: readonly SchemeKey[],
    onProgress?: () => void,
  ): Promise<void> {
    await this.screenBelow(context, open, rateLimitOf(this.need), onProgress);
    for (const scheme of open) {
      const families = this.families.get(scheme) ?? [];
      const nextRate = Math.min(...families.map((family) => family?.nextRate ?? Infinity));
      if (
        nextRate < Infinity &&
        families.every((family) => family && family.candidates.length + family.tooLarge.length === 0)
      )
        await this.screenBelow(context, [scheme], nextRate + 1e-9, onProgress);
      this.screenedSchemes.add(scheme);
    }
  }

  /** Simulates until no other of `members` could cost less than their best. They must be among its own candidates. */
  async confirmBest(
    context: WorkContext,
    members: readonly Candidate[],
    cost: Cost,
    onProgress?: () => void,
  ): Promise<void> {
    const { goal } = this.need;
    for (;;) {
      context.signal.throwIfAborted();
      const leader = bestOf(
        members.filter(({ simulated }) => simulated),
        cost,
      );
      // If the leader could not be simulated, no close rival can be.
      if (leader && isBeyondSimulation(leader) && leader === bestOf(members, cost)) return;
      const toBeat = leader ? cost(leader, neededDb(leader)) : Infinity;
      // A simpler design need only tie with the leader, and any other must do better than that.
      const handicapOf = (each: Candidate): number =>
        leader && bySimplicity(each, leader) < 0 ? -TIE_DB : TIE_DB;
      const open = members.filter(
        (each) => !each.simulated && cost(each, each.leastDb + handicapOf(each)) < toBeat,
      );
      const next = bestOf(open, cost) ?? open.at(0);
      if (!next || context.resultCache.monitor.isInterrupted) return;
      const levelDb = bisect((ebN0Db) => cost(next, ebN0Db), toBeat, -200, 200, 40);
      const breakEvenDb = Math.min(EBN0_LIMITS.max, levelDb - handicapOf(next));
      const isTested = next.likelyDb > breakEvenDb - CLEAR_LEAD_DB;
      if (isTested && (await missesGoal(context, next, goal, breakEvenDb))) {
        next.leastDb = breakEvenDb < EBN0_LIMITS.max ? breakEvenDb + 1e-6 : Infinity;
        next.likelyDb = Math.max(next.likelyDb, next.leastDb + CLEAR_LEAD_DB);
      } else next.simulated = await findNeeded(context, next.settings, goal);
      if (goal.kind === 'errorRate') correctSiblings(next, members);
      onProgress?.();
    }
  }

  private async screenBelow(
    context: WorkContext,
    wanted: readonly SchemeKey[],
    rateLimit: number,
    onProgress?: () => void,
  ): Promise<void> {
    const jobs = wanted.flatMap((scheme) => {
      const families = familiesOf(scheme, this.need);
      const results = families.map((): ScreenedFamily | undefined => undefined);
      this.families.set(scheme, results);
      return families.map((family, at) => ({ family, results, at }));
    });
    const waiting = jobs.toSorted((a, b) => turnOf(a.family) - turnOf(b.family)).values();
    const work = async (): Promise<void> => {
      for (const { family, results, at } of waiting) {
        if (context.resultCache.monitor.isInterrupted) return;
        results[at] = await this.screenOne(context, family, rateLimit);
        onProgress?.();
      }
    };
    await Promise.all(Array.from({ length: context.resultCache.pool.capacity }, work));
  }

  private async screenOne(context: WorkContext, family: Family, rateLimit: number): Promise<ScreenedFamily> {
    const { goal } = this.need;
    // A family's designs do not depend on the most antennas.
    const key = JSON.stringify([family, rateLimit, { ...this.need, mostAntennas: 0 }]);
    const screened = await context.ask(key, (worker) => worker.screenFamily(family, this.need, rateLimit));
    const candidates = await Promise.all(
      screened.candidates.map(async (candidate) => ({
        ...candidate,
        ...(goal.kind === 'idealCode' && (await screenByDraws(context, candidate.settings, goal))),
      })),
    );
    return { ...screened, candidates };
  }
}

/** The search that the cache holds for this need and budget, or else a new one. */
export function cachedSearch({ resultCache, budget }: WorkContext, need: Need): Search {
  return resultCache.searches(`${budget} ${JSON.stringify(need)}`, () => new Search(need)) as Search;
}
