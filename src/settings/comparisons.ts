import { countOf } from '../model/countOf';
import { fingerprintOf } from '../model/schemes/fingerprint';
import { isShapedByEnergy, schemes, type SchemeKey } from '../model/schemes/schemes';
import { wholeBits } from '../model/schemes/targetRate';
import { OPTION_NAMES } from './describe';
import type { Display } from './display';
import { designOf } from './feasibility';
import { bitsText } from './format';
import { achievedRateOf, targetRateOf } from './rates';
import { Refusal } from './refusal';
import { affects } from './relevance';
import { resolve, type Settings } from './settings';
import { schemeSpecOf } from './specs';

/** The target for the other schemes, or null where they can read it from the settings themselves. */
function rateToMatch(settings: Settings): number | null {
  // A power limit on energies means something else on antennas, so the rate that it allows is passed on.
  if (isShapedByEnergy(settings)) return targetRateOf(settings);
  return affects('rate', settings) ? null : (achievedRateOf(settings) ?? targetRateOf(settings));
}

/** The rate that other schemes are to match. Throws a `Refusal`. */
export function rateToCompareAt(settings: Settings): number {
  const rate = rateToMatch(settings) ?? targetRateOf(settings);
  if (rate === null) throw new Refusal('the power limit gives no rate to compare at.');
  return rate;
}

/** The settings of another scheme at the same target, rounded up to whole bits. Throws a `Refusal`. */
export function comparisonOf(settings: Settings, scheme: SchemeKey): Settings {
  if (scheme === settings.scheme) return settings;
  const rate = rateToMatch(settings);
  const { nt } = resolve(settings);
  const compared: Settings = {
    ...settings,
    scheme,
    nt,
    constellation: 'qam',
    shaping: 'none',
    symbols: null,
    ...(rate !== null && { rate, power: null }),
  };
  const { qam } = schemes[scheme];
  if (!qam) return compared;
  const target = rateToCompareAt(settings);
  const choice = qam.choicesFor(wholeBits(target), nt).at(0);
  if (!choice) throw new Refusal(`${wholeBits(target)} bits would need more than 1024-QAM.`);
  return { ...compared, order: choice.qamOrder, streams: choice.streams };
}

/** The scheme that the paper measures its gains against. */
export const BASELINE: SchemeKey = 'gssk';

/** The baseline at the same target, or null where these settings are the baseline. */
export function baselineOf(settings: Settings): Settings | null {
  return settings.scheme === BASELINE ? null : comparisonOf(settings, BASELINE);
}

/** "GSSK", "16-QAM", "2-stream 8-QAM", "SM with QPSK". */
export function schemeName(settings: Settings): string {
  const { name, qam } = schemes[settings.scheme];
  const label = qam?.label(schemeSpecOf(settings)) ?? name;
  return isShapedByEnergy(settings) ? `${label} (shaped)` : label;
}

/** A scheme's name with the distance and any spacing that a search chose for it: "HSSK, $d_min$ = 2". */
export function designName(settings: Settings): string {
  return [
    schemeName(settings),
    ...(affects('dmin', settings) ? [`$d_min$ = ${settings.dmin}`] : []),
    ...(settings.spacing > 1 && affects('spacing', settings) ? [`spacing ${settings.spacing}`] : []),
  ].join(', ');
}

/** What it takes to build a design again, beside its name, its antennas and its chains: "guaranteed mapping for 4 bits". */
export function recipeOf(settings: Settings): string | null {
  if (affects('mapping', settings))
    return `${OPTION_NAMES[settings.mapping] ?? settings.mapping} mapping for ${bitsText(settings.rate, 6)}`;
  if (!affects('sets', settings) || settings.sets === 'first') return null;
  const [own, first] = [settings, { ...settings, sets: 'first' as const }].map((each) =>
    fingerprintOf(designOf(each)),
  );
  return own === first ? null : 'balanced sets';
}

/** The same with its antennas, where it leaves some of `mostAntennas` unused. */
export function rivalName(settings: Settings, mostAntennas: number): string {
  const isSmaller = affects('nt', settings) && settings.nt < mostAntennas;
  return designName(settings) + (isSmaller ? `, ${countOf(settings.nt, 'antenna')}` : '');
}

/** Whether a scheme is drawn as its best design. An alphabet of the user's own is what it is. */
export function isSearched(
  scheme: SchemeKey,
  settings: Pick<Settings, 'scheme'>,
  rivals: Display['rivals'],
): boolean {
  if (rivals === 'paper' || schemes[scheme].reads.includes('symbols')) return false;
  return rivals === 'all' || scheme !== settings.scheme;
}

/** What a caption says of best rivals, if there are any. `where` completes “at …”. */
export function describeRivals(rivals: Display['rivals'], isDrawnCoded: boolean, where: string): string {
  if (rivals === 'paper') return '';
  return `Each ${rivals === 'all' ? 'scheme, the chosen one too,' : 'compared scheme'} is its best design${isDrawnCoded ? ', judged uncoded,' : ''} at ${where}, within $N_T$ antennas and $M$ RF chains, with balanced antenna sets.`;
}
