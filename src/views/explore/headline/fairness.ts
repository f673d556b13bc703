import type { SchemeKey } from '../../../model/schemes/schemes';
import type { Display } from '../../../settings/display';
import { isFeasible } from '../../../settings/feasibility';
import { affects } from '../../../settings/relevance';
import { COMPARISONS } from '../../../settings/schemeLists';
import type { Settings } from '../../../settings/settings';

/** What makes a comparison fair: the best rivals, SM and the `leader` among them, the whole rate, and borrowed bits charged. */
export function fairChanges(
  settings: Settings,
  display: Display,
  leader?: SchemeKey,
): { settings: Partial<Settings>; display: Partial<Display> } | null {
  const shown = (['sm', leader ?? 'sm'] as const).filter((scheme) => scheme !== settings.scheme);
  const mapping =
    affects('mapping', settings) && isFeasible({ ...settings, mapping: 'guaranteed' })
      ? 'guaranteed'
      : settings.mapping;
  const isFair =
    display.rivals === 'best' &&
    settings.energy === 'frame' &&
    settings.mapping === mapping &&
    shown.every((scheme) => display.compare.includes(scheme) && !display.hide.includes(scheme));
  if (isFair) return null;
  return {
    settings: { mapping, energy: 'frame' },
    display: {
      rivals: 'best',
      compare: COMPARISONS.filter((scheme) => shown.includes(scheme) || display.compare.includes(scheme)),
      hide: display.hide.filter((id) => !shown.some((scheme) => scheme === id)),
    },
  };
}
