import { schemeName } from '../../settings/comparisons';
import { describeSetting, plain } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import type { Reached } from '../../settings/reach';
import { affects } from '../../settings/relevance';
import { resolve } from '../../settings/settings';
import { sizeText } from './ConditionsLine';

/** "EE-HSSK 7×7, M = 3, d_min = 2, 3.64 bits" */
export function configurationText({ settings, design }: Reached): string {
  const limits = (['rf', 'dmin'] as const)
    .filter((name) => affects(name, settings))
    .map((name) => plain(describeSetting(name, resolve(settings))));
  const rate = design ? [bitsText(design.rate)] : [];
  return [`${schemeName(settings)} ${sizeText(settings, design)}`, ...limits, ...rate].join(', ');
}
