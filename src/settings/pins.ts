import { keysOf, quote, readPairs, writePairs, type Problem } from './keyTable';
import { bearsOn, QAM_KEYS } from './relevance';
import { readSettings, resolve, settingTable, SHORT_NAMES, writeSettings, type Settings } from './settings';

export const MOST_PINS = 8;

/** A curve kept for comparison. It has all its own settings but the Eb/N0 points, which are the plot's. */
export interface Pin {
  settings: Settings;
  hidden: boolean;
}

export function pinOf(settings: Settings): Pin {
  return { settings: { ...settings, ebn0: null }, hidden: false };
}

/** `nt:7;rf:3;dmin:2;rate:4;hidden` */
export function writePin({ settings, hidden }: Pin): string {
  return writePairs(writeSettings(settings)) + (hidden ? ';hidden' : '');
}

export function readPin(text: string): { pin: Pin; problems: Problem[] } {
  const all = readPairs(text);
  const pairs = all.filter(([name]) => name !== 'hidden');
  const { settings, problems } = readSettings(pairs);
  const unknown = pairs.filter(([name]) => !Object.hasOwn(settingTable, name));
  problems.push(
    ...unknown.map(([name]) => ({ cause: `${quote(name)} is not a setting`, repair: 'ignored' })),
  );
  return {
    pin: { ...pinOf(settings), hidden: pairs.length < all.length },
    problems: problems.map(({ cause, repair }) => ({ cause: `in a pin, ${cause}`, repair })),
  };
}

/** What sets a pin apart from the current settings, beyond its scheme's name: "$M$ = 5, noise = textbook". */
export function describeDifference(pinned: Settings, current: Settings): string {
  const [own, other] = [resolve(pinned), resolve(current)];
  const unspoken: (keyof Settings)[] = ['scheme', 'ebn0', ...QAM_KEYS, own.power === null ? 'power' : 'rate'];
  // Where both have as many receivers as antennas, N_T says it all.
  if (bearsOn('nt', own) && own.nr === own.nt && other.nr === other.nt) unspoken.push('nr');
  const differs = (name: keyof Settings): boolean =>
    own[name] !== other[name] || (name === 'rate' && other.power !== null);
  return keysOf(settingTable)
    .filter((name) => bearsOn(name, own) && !unspoken.includes(name) && differs(name))
    .map((name) => `${SHORT_NAMES[name] ?? name} = ${own[name]}`)
    .join(', ');
}
