import { isShapedByEnergy } from '../model/schemes/schemes';
import { integersAfter } from './feasibility';
import { bitsText } from './format';
import { achievedRateOf } from './rates';
import { Refusal } from './refusal';
import { affects } from './relevance';
import type { Settings } from './settings';

const ORDERS = integersAfter(0, 10).map((bits) => 2 ** bits);

/** An unshaped constellation with the least order that carries `rate`. Other settings stay as they are. Throws a `Refusal`. */
export function withLeastOrder(settings: Settings): Settings {
  if (!affects('order', settings) || isShapedByEnergy(settings)) return settings;
  const rateAt = (order: number): number | null => achievedRateOf({ ...settings, order });
  const order = ORDERS.find((each) => (rateAt(each) ?? 0) >= settings.rate);
  if (order) return { ...settings, order };
  const most = rateAt(Math.max(...ORDERS));
  // A scheme that has no symbols at any order is refused for that, once it is built.
  if (most === null) return settings;
  throw new Refusal(`rate ${settings.rate} is out of reach: the largest order carries ${bitsText(most)}.`, [
    { rate: most },
  ]);
}
