import { schemes, type SchemeKey } from '../model/schemes/schemes';
import { wholeBits } from '../model/schemes/targetRate';
import { achievedRateOf, targetRateOf } from './rates';
import { Refusal } from './refusal';
import { bearsOn } from './relevance';
import type { Settings } from './settings';
import { schemeSpecOf } from './specs';

/** The settings of another scheme at the same target, rounded up to whole bits. Throws a `Refusal`. */
export function comparisonOf(settings: Settings, scheme: SchemeKey): Settings {
  if (scheme === settings.scheme) return settings;
  // A scheme that has no target sets one for the others: the rate that it achieves.
  const rate = bearsOn('rate', settings) ? null : (achievedRateOf(settings) ?? targetRateOf(settings));
  const compared = { ...settings, scheme, ...(rate !== null && { rate, power: null }) };
  const { qam } = schemes[scheme];
  if (!qam) return compared;
  const target = targetRateOf(compared);
  if (target === null) throw new Refusal('the power limit gives no rate to compare at.');
  const choice = qam.choicesFor(wholeBits(target), settings.nt).at(0);
  if (!choice) throw new Refusal(`${wholeBits(target)} bits would need more than 1024-QAM.`);
  return { ...compared, order: choice.qamOrder, streams: choice.streams };
}

/** The scheme that the paper measures its gains against. */
const BASELINE: SchemeKey = 'gssk';

/** The baseline at the same target, or null where these settings are the baseline. */
export function baselineOf(settings: Settings): Settings | null {
  return settings.scheme === BASELINE ? null : comparisonOf(settings, BASELINE);
}

/** "GSSK", "16-QAM", "2×8-QAM", "SM 4-QAM". */
export function schemeName(settings: Settings): string {
  const { name, qam } = schemes[settings.scheme];
  return qam?.label(schemeSpecOf(settings)) ?? name;
}
