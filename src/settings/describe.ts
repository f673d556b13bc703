import { parseSymbols } from '../model/schemes/parseSymbols';
import { schemes } from '../model/schemes/schemes';
import { CONVENTIONS } from './conventions';
import { brief } from './format';
import { keysOf, writeKeys, type KeyTable } from './keyTable';
import { METRIC_INITIALS, noiseVariance } from './metricNames';
import { defaultSettings, resolve, settingTable, SHORT_NAMES, type Settings } from './settings';

/** How options read on the page, where that is not as a link has them. */
export const OPTION_NAMES: Record<string, string> = {
  ...Object.fromEntries(Object.entries(schemes).map(([scheme, { name }]) => [scheme, name])),
  ...METRIC_INITIALS,
  psk: 'PSK',
  map: 'MAP',
  ml: 'ML',
  huffman: 'Huffman',
  conv: 'convolutional',
  symbol: 'per symbol',
  frame: 'per frame',
};

/** Symbols are no condition to state or reset: they are the alphabet itself. */
export function changedSettings(settings: Settings): (keyof Settings)[] {
  return keysOf(settingTable).filter(
    (name) => name !== 'symbols' && settings[name] !== defaultSettings[name],
  );
}

/** What a figure says of itself away from the page, where its reader cannot know the defaults' conventions. */
export function statedSettings(settings: Settings): (keyof Settings)[] {
  return [...new Set([...CONVENTIONS, ...changedSettings(settings)])];
}

const LONGEST_VALUE = 24;

/** "Level = 0.01", "Detector: ML". */
export function describeKey<Values>(
  table: KeyTable<Values>,
  name: keyof Values,
  values: Values,
  shortName?: string,
): string {
  const { field, label, whenAbsent } = table[name];
  const text = field.write(values[name]) || (whenAbsent ?? 'none');
  if (field.options) return `${label}: ${OPTION_NAMES[text] ?? text}`;
  return `${shortName ?? label} = ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
}

/** "$K$ = 5". */
export function describeSetting(name: keyof Settings, settings: Settings): string {
  const { coherence, angle, energy } = settings;
  if (name === 'coherence') return `Pilots: ${coherence === null ? 'none' : `$T$ = ${coherence}`}`;
  if (name === 'noise') return `noise variance ${noiseVariance(settings.noise)}`;
  if (name === 'angle') return `Angle = ${brief(angle, 6)}°`;
  if (name === 'energy' && energy === 'symbol') return 'SNR per symbol';
  if ((name === 'nr' || name === 'rf') && settings[name] === null) return `${SHORT_NAMES[name]} = $N_T$`;
  return describeKey(settingTable, name, settings, SHORT_NAMES[name]);
}

/** A longer alphabet is left to its own export. */
const LONGEST_NOTED_SYMBOLS = 1000;

/** Every setting in effect, as `key=value`, for the notes of an exported figure. */
export function settingsNote(settings: Settings): string {
  const { symbols } = settings;
  const isLong = symbols !== null && symbols.length > LONGEST_NOTED_SYMBOLS;
  const noted = isLong ? `(${parseSymbols(symbols).signals.length} of them; export the alphabet)` : symbols;
  const inEffect = {
    ...resolve(settings),
    symbols: schemes[settings.scheme].reads.includes('symbols') ? noted : null,
  };
  return writeKeys(settingTable, inEffect, keysOf(settingTable))
    .map((pair) => pair.join('='))
    .join(' ');
}

/** A label without the `$…$` that mark its symbols. */
export function plain(markup: string): string {
  return markup.replaceAll('$', '');
}

export interface Name {
  name: string;
  /** A user's name is never read as markup. */
  isUserText?: boolean;
}

export function plainName({ name, isUserText }: Name): string {
  return isUserText ? name : plain(name);
}

/** For a list, a title or a notice, which cannot set subscripts: "Eb/N0 needed". */
export function flatText(markup: string): string {
  return markup.replaceAll(/\$([^$]*)\$/g, (_, symbols: string) => symbols.replaceAll('_', ''));
}

export function channelText(settings: Settings, varied?: string): string {
  const has = (name: 'rice' | 'txcorr' | 'rxcorr'): boolean => settings[name] > 0 || name === varied;
  const angle = has('rice') && varied !== 'angle' ? ` at ${brief(settings.angle)}°` : '';
  return `${has('txcorr') || has('rxcorr') ? 'correlated ' : ''}${has('rice') ? 'Rician' : 'Rayleigh'} fading${angle}`;
}
