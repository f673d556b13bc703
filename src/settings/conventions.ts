import { defaultDisplay, type Display } from './display';
import { defaultSettings, type Settings } from './settings';

/** Where the paper counts otherwise than the defaults do. */
export const PAPER_SETTINGS = { noise: 'paper', mapping: 'huffman', energy: 'achieved' } as const;

/** The paper's rivals. */
export const PAPER_DISPLAY = { rivals: 'paper', compare: ['gssk', 'hssk', 'ee-hssk', 'qam'] } as const;

export const CONVENTIONS = Object.keys(PAPER_SETTINGS) as (keyof typeof PAPER_SETTINGS)[];

export const isConvention = (name: string): boolean => Object.hasOwn(PAPER_SETTINGS, name);

export function hasPaperConventions(settings: Settings): boolean {
  return CONVENTIONS.every((name) => settings[name] === PAPER_SETTINGS[name]);
}

const { noise, mapping, energy } = defaultSettings;
const { rivals, compare } = defaultDisplay;

export const FAIR_SETTINGS = { noise, mapping, energy };
export const FAIR_DISPLAY = { rivals, compare };

/** Whether the conventions and the rivals are all at their defaults. A search for the chosen scheme too is as fair. */
export function isFair(settings: Settings, display: Display): boolean {
  return (
    CONVENTIONS.every((name) => settings[name] === FAIR_SETTINGS[name]) &&
    display.rivals !== PAPER_DISPLAY.rivals &&
    display.compare.toSorted().join() === compare.toSorted().join()
  );
}
