// These stand apart from the code that fills them, whose types would bring the worker pool's packages into the library's.
import type { SchemeKey } from '../model/schemes/schemes';
import type { LevelReading } from '../model/statistics/crossing';
import type { Estimate } from '../model/statistics/estimate';
import type { SupplyEnergy } from '../model/supply/joules';
import type { IdealCode } from '../runs/goal';
import type { Display } from '../settings/display';
import type { HardwareKeys } from '../settings/hardwareKeys';
import type { NeedKeys } from '../settings/needKeys';
import type { SettingsReport } from './reports';

export interface SweepReport extends Pick<Display, 'vary' | 'measure' | 'metric' | 'level'> {
  version: string;
  /** The settings in effect at every value. The varied one is absent, and so are those that follow it. */
  settings: Partial<SettingsReport & HardwareKeys & Omit<IdealCode, 'kind'> & Pick<Display, 'against'>>;
  points: {
    x: number;
    /** As achieved, and less the parity of any channel coding. Null where there is no design. */
    rate: number | null;
    power: number | null;
    /** With its 95% interval. Null where `note` says why there is none. */
    result: Estimate | null;
    note: string | null;
    /** With joules: what they are made of. */
    parts?: SupplyEnergy | null;
    /** With an ideal code's needed, and with information: Shannon's limit. Null where it does not hold. */
    shannon?: number | null;
    /** Present only on the points that an interruption left unfinished. */
    stopped?: 'interrupted';
  }[];
  /** Present where a setting plays no part, or a limit does not hold. */
  notes?: string[];
}

/** Every curve that the page draws, each under its legend's name. */
export interface FigureReport<Report> {
  version: string;
  curves: ({ name: string } & Report)[];
  /** Present where a curve is left out. */
  notes?: string[];
}

/** The best design of one scheme. One that has none has nulls, and a note that says why. */
export interface BestDesign {
  scheme: SchemeKey;
  /** As the settings of `simulate` or `sweep`, they give the design again, with its traffic and any ideal code. */
  settings: (SettingsReport & { traffic: number } & Partial<Omit<IdealCode, 'kind'>>) | null;
  rate: number | null;
  /** The share of a data symbol's bits that is information. Null without a code. */
  codeRate: number | null;
  /** The bits in a symbol period that the circuits' energy is divided by. */
  bitsPerPeriod: number | null;
  antennas: number | null;
  rfChains: number | null;
  /** Eb/N0 in dB, and joules per bit, with their 95% intervals. */
  needed: LevelReading | null;
  joules: LevelReading | null;
  /** Only the screening, or a simulation that was cut short, has given them. */
  isRough: boolean;
  note: string | null;
}

export interface TradeoffsReport {
  version: string;
  /** The need, and what all designs share. */
  settings: Partial<SettingsReport> &
    Omit<NeedKeys, 'need-rate' | 'need-hide'> &
    Partial<Pick<IdealCode, 'decoding'>> &
    HardwareKeys;
  /** The best first. */
  designs: BestDesign[];
  /** Present where something given was set aside, or nothing meets the need. */
  notes?: string[];
}
