import { codeRate } from '../model/conditions';
import { ifFeasible } from '../model/infeasible';
import { buildDesign, isShapedByEnergy } from '../model/schemes/schemes';
import type { Design } from '../model/schemes/design';
import { targetRate } from '../model/schemes/targetRate';
import type { Settings } from './settings';
import { conditionsOf, schemeSpecOf } from './specs';

/** The target m: the `rate` setting, or what the power limit allows. Null where the limit allows nothing. */
export function targetRateOf(settings: Settings): number | null {
  const spec = schemeSpecOf(settings);
  const isOwnLimit = settings.power !== null && isShapedByEnergy(spec);
  return ifFeasible(() => (isOwnLimit ? buildDesign(spec).targetRate : targetRate(spec)));
}

/** The bits that a symbol of the design carries, before any channel coding. Null where there is no design. */
export function achievedRateOf(settings: Settings): number | null {
  return ifFeasible(() => buildDesign(schemeSpecOf(settings)).rate);
}

/** The bits of a message that a symbol carries, after any channel coding. */
export function informationRate(design: Design, settings: Settings): number {
  return design.rate * codeRate(conditionsOf(settings));
}

/** The rate that stands between an Eb/N0 and an SNR per symbol, for a curve that has none of its own. */
export function bitsPerSymbolOf(settings: Settings): number {
  return (achievedRateOf(settings) ?? settings.rate) * codeRate(conditionsOf(settings));
}
