import type { Code, Coset, Spectrum } from '../codes/code';
import type { Mapping, MappingName } from '../shaping/mappings';
import type { Optimum } from '../shaping/optimum';
import type { LengthClass, SymbolGroup } from '../shaping/symbolGroups';

/** Full tables list every symbol, and so does the simulation of a design that has no `rule`. */
export const MOST_LISTED_SYMBOLS = 65_536;

export interface DesignSpec {
  /** N_T */
  txAntennas: number;
  /** M */
  rfChains: number;
  /** d_min */
  minDistance: number;
  /** The target m, or the power limit from which the dual form finds it. */
  goal: { rate: number } | { power: number };
  mapping: MappingName;
  code: 'paper' | 'best';
  /** Which antenna sets are used, where there are more than the bits need. */
  sets: 'first' | 'balanced';
  qamOrder: number;
  constellation: 'qam' | 'psk';
  streams: number;
  /** A custom alphabet, as `parseSymbols` reads it. */
  symbols: string | null;
  shaping: 'none' | 'energy';
}

/** A transmitted vector x: its active antennas, and what each sends where that is not simply 1. */
export interface Signal {
  antennas: readonly number[];
  points?: readonly QamPoint[];
}

export type QamPoint = readonly [inPhase: number, quadrature: number];

/** A scheme as data: its symbols, in order, and the lengths of their canonical codewords. */
export interface Design {
  txAntennas: number;
  /** What was asked for; `rate` is what the codewords carry. */
  targetRate: number;
  rate: number;
  power: number;
  size: bigint;
  rfChains: number;
  /** False where antennas send QAM points or other values. */
  isOnOff: boolean;
  lengths: readonly LengthClass[];
  /** A group's weight is its number of active antennas; under `shaping=energy`, its energy ‖x‖². */
  groups: readonly SymbolGroup[];
  /** The first `count` symbols. */
  signals(count: number): Signal[];
  shaping: Shaping | null;
  rule: SymbolRule | null;
  /** The two halves of one I/Q modulator feed the chains, as in QSM. */
  sharesModulator?: boolean;
}

/** A rule that gives any symbol without a list: the first words of a coset, or a QAM grid on every antenna. */
export type SymbolRule = { coset: Coset } | { qamOrder: number };

/** The steps that led to a shaped design. */
export interface Shaping {
  /** Null where the symbols are another scheme's. */
  code: Code | null;
  /** The code's classes of weight at most M, or the symbols' classes of equal energy. */
  spectrum: Spectrum;
  optimum: Optimum;
  mapping: Mapping;
}

export function isListable(design: Design): boolean {
  return design.size <= MOST_LISTED_SYMBOLS;
}

export function canSimulate(design: Design): boolean {
  return design.rule !== null || isListable(design);
}
