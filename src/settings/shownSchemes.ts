import type { SchemeKey } from '../model/schemes/schemes';
import { isSearched } from './comparisons';
import { defaultDisplay, type Display } from './display';
import { COMPARISONS } from './schemeLists';
import type { Settings } from './settings';

/** A scheme that is not compared by default is drawn whenever it is the chosen one. */
export function isAlwaysShown(scheme: SchemeKey, settings: Pick<Settings, 'scheme'>): boolean {
  return scheme === settings.scheme && !defaultDisplay.compare.includes(scheme);
}

/** The schemes of a plot's legend, the chosen one first. */
export function shownSchemes(settings: Pick<Settings, 'scheme'>, compare: readonly SchemeKey[]): SchemeKey[] {
  return [...new Set([settings.scheme, 'ee-hssk' as const, ...COMPARISONS])].filter(
    (scheme) => compare.includes(scheme) || isAlwaysShown(scheme, settings),
  );
}

/** Those of them that are drawn as their best designs. */
export function searchedSchemes(
  settings: Pick<Settings, 'scheme'>,
  compare: readonly SchemeKey[],
  rivals: Display['rivals'],
): SchemeKey[] {
  return shownSchemes(settings, compare).filter((scheme) => isSearched(scheme, settings, rivals));
}

/** The keys with which the curve of a chosen scheme is drawn. */
export function showing(scheme: SchemeKey, { compare, hide }: Display): Pick<Display, 'compare' | 'hide'> {
  const isListed = compare.includes(scheme) || isAlwaysShown(scheme, { scheme });
  return {
    compare: isListed ? compare : COMPARISONS.filter((each) => each === scheme || compare.includes(each)),
    hide: hide.includes(scheme) ? hide.filter((id) => id !== scheme) : hide,
  };
}
