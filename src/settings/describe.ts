import { schemes } from '../model/schemes/schemes';
import { keysOf } from './keyTable';
import { defaultSettings, settingTable, SHORT_NAMES, type Settings } from './settings';

/** How options read on the page, where that is not as a link has them. */
export const OPTION_NAMES: Record<string, string> = {
  ...Object.fromEntries(Object.entries(schemes).map(([scheme, { name }]) => [scheme, name])),
  map: 'MAP',
  ml: 'ML',
  huffman: 'Huffman',
  conv: 'convolutional',
  symbol: 'per symbol',
  frame: 'per frame',
};

export function changedSettings(settings: Settings): (keyof Settings)[] {
  return keysOf(settingTable).filter((name) => settings[name] !== defaultSettings[name]);
}

const LONGEST_VALUE = 24;

/** "$K$ = 5", "Detector: ML". */
export function describeSetting<Name extends keyof Settings>(name: Name, settings: Settings): string {
  const { field, label } = settingTable[name];
  const text = field.write(settings[name]);
  if (field.options) return `${label}: ${OPTION_NAMES[text] ?? text}`;
  const value = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return `${SHORT_NAMES[name] ?? label} = ${value}`;
}
