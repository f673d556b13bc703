import { PAPER_SETTINGS } from './conventions';
import { pinOf, type Pin } from './pins';
import { defaultSettings, type Settings } from './settings';

export interface Preset {
  name: string;
  settings: Settings;
  pins: readonly Pin[];
}

/** Settings in the paper's conventions. */
export function scenario(change: Partial<Settings>): Settings {
  return { ...defaultSettings, ...PAPER_SETTINGS, ...change };
}

function preset(name: string, change: Partial<Settings>, pinned: Partial<Settings>[] = []): Preset {
  return {
    name,
    settings: scenario(change),
    pins: pinned.map((pin) => pinOf(scenario({ ...change, ...pin }))),
  };
}

/** The paper's scenarios. Pins supply the curves that its figures have beyond the usual four. */
export const presets = {
  gssk: preset('Table I: GSSK, 5 antennas', { scheme: 'gssk', nt: 5, rate: 3 }),
  hssk: preset('Table II: HSSK, 5 antennas', { scheme: 'hssk', nt: 5, rate: 4 }),
  huffman: preset('Table III: EE-HSSK, 5 antennas', { nt: 5, rf: 3, rate: 3 }),
  seven: preset('7×7 at 4 bits', { rf: 3 }, [{ rf: 7 }, { scheme: 'hssk', dmin: 3 }]),
  ten: preset('10×10 at 6 bits', { nt: 10, rf: 3, rate: 6 }, [
    { rf: 10 },
    { scheme: 'hssk', dmin: 3 },
    { scheme: 'qam', order: 8, streams: 2 },
  ]),
};
