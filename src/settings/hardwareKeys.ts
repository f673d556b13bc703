import type { Hardware } from '../model/supply/joules';
import { choice, decimal, aboveZero, optional } from './field';
import { brief, significant, withPrefix, bitsText } from './format';
import { defaultsOf, key, keysOf, type KeyTable, type ValuesOf } from './keyTable';

export const LOSS_LIMITS = { min: 0, max: 250 };
const watts = decimal(0, 1e6);

/** The defaults are round figures for a small radio. None of these keys enters a simulation. */
const table = {
  loss: key(
    decimal(LOSS_LIMITS.min, LOSS_LIMITS.max),
    120,
    'Path loss (dB)',
    'The path loss in dB, with the receiver’s noise figure and any margin.',
  ),
  bandwidth: key(
    { ...decimal(1, 1e12), groupsThousands: true },
    1e6,
    'Bandwidth (Hz)',
    'The symbols sent in a second.',
  ),
  efficiency: key(
    decimal(0.001, 1),
    0.4,
    'Amplifier efficiency',
    'The share of its supply that an amplifier radiates.',
  ),
  backoff: key(
    choice(['peak', 'none']),
    'peak',
    'Back-off',
    'Whether an amplifier that is on draws what its peak needs, or only what it sends.',
  ),
  'chain-power': key(watts, 0.02, 'RF chain (W)', 'The watts that each RF chain draws.'),
  'modulator-power': key(
    watts,
    0.05,
    'Modulator (W)',
    'The further watts of a chain that carries amplitude and phase. QSM’s two chains share one.',
  ),
  'receiver-power': key(watts, 0, 'Receiver (W)', 'The watts that each receive antenna draws.'),
  'fixed-power': key(watts, 0.1, 'Fixed power (W)', 'The watts for all else.'),
  'switch-loss': key(
    decimal(0, 10),
    0,
    'Switch loss (dB)',
    'The loss in each stage of the two-way switches that lead to the antennas.',
  ),
  sleep: key(decimal(0, 1), 0, 'Sleep', 'The share of its power that a chain saves while it is off.'),
  traffic: key(
    optional(aboveZero),
    null,
    'Traffic (bits)',
    'The bits that there are to send in a symbol period. A faster design waits, with its circuits on. Trade-offs takes its rate.',
    'none: all that the design delivers',
  ),
};

export type HardwareKeys = ValuesOf<typeof table>;
export const hardwareKeys: KeyTable<HardwareKeys> = table;
export const HARDWARE_KEYS = keysOf(hardwareKeys);

/** The hardware among other keys. */
export function hardwareKeysOf(keys: HardwareKeys): HardwareKeys {
  return Object.fromEntries(HARDWARE_KEYS.map((name) => [name, keys[name]])) as HardwareKeys;
}

export function hardwareOf(keys: HardwareKeys): Hardware {
  return {
    lossDb: keys.loss,
    switchLossDb: keys['switch-loss'],
    symbolsPerSecond: keys.bandwidth,
    efficiency: keys.efficiency,
    backsOff: keys.backoff === 'peak',
    chainPower: keys['chain-power'],
    modulatorPower: keys['modulator-power'],
    fixedPower: keys['fixed-power'],
    receiverPower: keys['receiver-power'],
    sleep: keys.sleep,
    traffic: keys.traffic ?? Infinity,
  };
}

interface HardwarePreset {
  name: string;
  /** Where its figures come from. */
  source: string;
  /** The loss and the traffic are not the radio's, so a preset leaves them alone. */
  keys: Omit<HardwareKeys, 'loss' | 'traffic'>;
}

const { loss: _loss, traffic: _traffic, ...smallRadio } = defaultsOf(hardwareKeys);

export const HARDWARE_PRESETS: readonly HardwarePreset[] = [
  { name: 'Small radio', source: 'These are round figures, and no measurement.', keys: smallRadio },
  {
    name: 'Base station',
    source:
      'Efficiency, chain, fixed power and bandwidth are from chapter 5 of Massive MIMO Networks, which charges no modulator and no back-off.',
    keys: {
      bandwidth: 1e5,
      efficiency: 0.4,
      backoff: 'none',
      'chain-power': 1,
      'modulator-power': 0,
      'receiver-power': 0,
      'fixed-power': 10,
      'switch-loss': 0,
      sleep: 0,
    },
  },
];

export function presetOf(keys: HardwareKeys): HardwarePreset | undefined {
  return HARDWARE_PRESETS.find((preset) =>
    HARDWARE_KEYS.every((name) => name === 'loss' || name === 'traffic' || preset.keys[name] === keys[name]),
  );
}

/** All that a figure in joules assumes, but for the keys that it varies. */
export function describeHardware(keys: HardwareKeys, ...varied: string[]): string {
  const phrases: Record<keyof HardwareKeys, string | false> = {
    loss: `${brief(keys.loss)} dB loss`,
    bandwidth: withPrefix(keys.bandwidth, 'Hz'),
    efficiency: `${significant(100 * keys.efficiency)}% efficiency`,
    backoff: keys.backoff === 'peak' ? 'peak back-off' : 'no back-off',
    'chain-power': `${withPrefix(keys['chain-power'], 'W')} a chain`,
    'modulator-power': `${withPrefix(keys['modulator-power'], 'W')} a modulator`,
    'fixed-power': `${withPrefix(keys['fixed-power'], 'W')} fixed`,
    'receiver-power': keys['receiver-power'] > 0 && `${withPrefix(keys['receiver-power'], 'W')} a receiver`,
    'switch-loss': keys['switch-loss'] > 0 && `${brief(keys['switch-loss'], 3)} dB a switch stage`,
    traffic:
      keys.traffic === null
        ? 'sending all that a design delivers'
        : `traffic of ${bitsText(keys.traffic, 4)}`,
    sleep: keys.sleep > 0 ? `${significant(100 * keys.sleep)}% saved asleep` : 'no sleep',
  };
  const stated = HARDWARE_KEYS.filter((name) => !varied.includes(name)).map((name) => phrases[name]);
  return `${presetOf(keys)?.name ?? 'Hardware'}: ${stated.filter(Boolean).join(', ')}`;
}
