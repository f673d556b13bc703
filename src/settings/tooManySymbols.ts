import { countOf, withCommas } from '../model/countOf';
import { ifFeasible } from '../model/infeasible';
import { MOST_LISTED_SYMBOLS, type Design } from '../model/schemes/design';
import { buildDesign } from '../model/schemes/schemes';
import { isFeasible, integersAfter } from './feasibility';
import { Refusal, type Fix } from './refusal';
import { affects } from './relevance';
import { resolve, type Settings } from './settings';
import { schemeSpecOf } from './specs';

/** Refuses a design that would have to be listed. Each fix is the nearest value of one setting that `fits`. */
export function tooManySymbols(
  settings: Settings,
  design: Design,
  purpose: string,
  fits: (design: Design) => boolean,
): Refusal {
  const works = (fix: Fix): boolean => {
    // The Huffman mapping uses every word, so no other mapping gives more symbols, and it needs no search.
    const other = ifFeasible(() => buildDesign(schemeSpecOf({ ...settings, ...fix, mapping: 'huffman' })));
    return other !== null && fits(other) && isFeasible({ ...settings, ...fix });
  };
  function fixes(): Fix[] {
    const { nt, rf, dmin, order, streams } = resolve(settings);
    const below = (name: keyof Settings, from: number, to = 1): Fix[] =>
      affects(name, settings) && from > to ? integersAfter(from, to).map((value) => ({ [name]: value })) : [];
    const rates = below('rate', Math.log2(MOST_LISTED_SYMBOLS) + 1).map((fix) => ({ ...fix, power: null }));
    const chains = below('rf', Math.min(rf, 17));
    const single = [
      design.rule ? [] : below('dmin', dmin),
      chains,
      below('streams', streams),
      below('order', Math.log2(order)).map((fix) => ({ order: 2 ** (fix.order ?? 1) })),
      settings.code === 'paper' ? below('nt', nt, 2) : [],
      affects('mapping', settings) ? [] : rates,
    ].flatMap((tried) => tried.find(works) ?? []);
    if (single.length > 0) return single.slice(0, 3);
    const both = chains.slice(-4).flatMap((fix) => rates.map((rate) => ({ ...fix, ...rate })));
    return [both.find(works) ?? []].flat();
  }
  const limit = withCommas.format(MOST_LISTED_SYMBOLS);
  return new Refusal(
    `${countOf(design.size, 'symbol')} are too many ${purpose}; the limit is ${limit}.`,
    fixes,
  );
}
