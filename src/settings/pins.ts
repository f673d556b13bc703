import { keysOf, quote, readPairs, writePairs, type Problem } from './keyTable';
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

/** What sets a pin apart from the current settings, the scheme aside: "$M$ = 5, noise = textbook". */
export function describeDifference(pinned: Settings, current: Settings): string {
  const [own, other] = [resolve(pinned), resolve(current)];
  const ownPoints = own.scheme === 'qam' || own.scheme === 'sm';
  const unused: Partial<Record<keyof Settings, boolean>> = {
    scheme: true,
    ebn0: true,
    nt: own.scheme === 'qam',
    nr: own.scheme !== 'qam' && own.nr === own.nt && other.nr === other.nt,
    rf: own.scheme !== 'ee-hssk',
    mapping: own.scheme !== 'ee-hssk',
    dmin: !own.scheme.includes('hssk'),
    code: !own.scheme.includes('hssk'),
    rate: ownPoints || own.power !== null,
    power: ownPoints || own.power === null,
    order: true,
    streams: true,
    depth: own.fec === 'none',
  };
  const differs = (name: keyof Settings): boolean =>
    own[name] !== other[name] || (name === 'rate' && other.power !== null);
  return keysOf(settingTable)
    .filter((name) => !unused[name] && differs(name))
    .map((name) => `${SHORT_NAMES[name] ?? name} = ${own[name]}`)
    .join(', ');
}
