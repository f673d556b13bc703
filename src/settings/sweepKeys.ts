import { EBN0_LIMITS, pointsField } from './ebN0';
import { aboveZero, choice, decimal, optional } from './field';
import { HARDWARE_KEYS } from './hardwareKeys';
import { key } from './keyTable';
import { COMPARISONS } from './schemeLists';

/** The numeric settings of the design, the transmission and the channel, Eb/N0, the throughput of an ideal code, and the hardware. */
export const VARIABLES = [
  'nt',
  'nr',
  'antennas',
  'rf',
  'dmin',
  'rate',
  'power',
  'order',
  'streams',
  'frame',
  'depth',
  'rice',
  'angle',
  'txcorr',
  'spacing',
  'rxcorr',
  'coherence',
  'csi',
  'ebn0',
  'throughput',
  'loss',
  'bandwidth',
  'efficiency',
  'chain-power',
  'modulator-power',
  'receiver-power',
  'fixed-power',
  'switch-loss',
  'sleep',
] as const;
export const MEASURES = ['needed', 'joules', 'error', 'information', 'power'] as const;

export type Variable = (typeof VARIABLES)[number];
export type Measure = (typeof MEASURES)[number];

/** The keys of a link that say what Sweep shows. */
export const sweepKeys = {
  vary: key(
    choice(VARIABLES),
    'nr',
    'Vary',
    'The setting that a sweep varies. With antennas, nt varies and an unset nr follows it.',
  ),
  values: key(
    optional(pointsField),
    null,
    'Values',
    'What the varied setting takes, each within that setting’s limits.',
    'a useful range for it',
  ),
  measure: key(
    choice(MEASURES),
    'needed',
    'Measure',
    'What a sweep finds: the Eb/N0 at which metric falls to level, the joules per bit there, the metric itself, mutual information, or power.',
  ),
  against: key(
    optional(choice(COMPARISONS)),
    null,
    'Against',
    'A scheme. Needed and joules then give each curve’s gap to it, in dB or in per cent.',
    'none',
  ),
  throughput: key(
    optional(aboveZero),
    null,
    'Throughput (bits)',
    'The information bits per symbol period of an ideal code. Where it is given or varies, needed and joules are for that code.',
    'none',
  ),
  decoding: key(
    choice(['symbol', 'bit']),
    'symbol',
    'Decoding',
    'Whether an ideal code, and mutual information, take symbols whole or each bit of a label alone.',
  ),
  'sweep-ebn0': key(
    decimal(EBN0_LIMITS.min, EBN0_LIMITS.max),
    0,
    '$E_b/N_0$ (dB)',
    'Energy per bit over noise density where Sweep measures an error rate or mutual information.',
  ),
};

/** The key that takes the values. */
export function variedKey(vary: Variable): Exclude<Variable, 'antennas'> {
  return vary === 'antennas' ? 'nt' : vary;
}

/** Whether a sweep leaves no say to this setting. A rate and a power limit stand in for each other. */
export function isVaried(name: string, vary: Variable | undefined): boolean {
  return (
    name === (vary && variedKey(vary)) || [name, vary].every((each) => each === 'rate' || each === 'power')
  );
}

/** What the command and the library take beside the settings. */
export const SWEEP_KEYS = [
  'vary',
  'values',
  'measure',
  'against',
  'metric',
  'level',
  'throughput',
  'decoding',
  ...HARDWARE_KEYS,
] as const;
