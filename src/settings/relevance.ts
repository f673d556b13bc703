import { SETTINGS_OF_A_SCHEME } from '../model/schemes/scheme';
import { isShapedByEnergy, schemes, type SchemeKey } from '../model/schemes/schemes';
import { keysOf } from './keyTable';
import { achievedRateOf } from './rates';
import { defaultSettings, resolve, settingTable, type Settings } from './settings';

function hasOneAntenna({ scheme, streams }: Settings): boolean {
  return scheme === 'qam' && streams === 1;
}

/** Whether antennas that stand further apart see another channel. */
export function spacingMatters({ txcorr, rice, angle }: Settings): boolean {
  return txcorr > 0 || (rice > 0 && angle !== 0);
}

/** Whether changing one setting could change the results of these settings. */
export function affects(name: keyof Settings, settings: Settings): boolean {
  const keys = [
    ...schemes[settings.scheme].reads,
    ...(isShapedByEnergy(settings) ? ['rate', 'mapping'] : []),
  ];
  const reads = (key: string): boolean => keys.includes(key);
  if (name === 'power') return reads('rate');
  if (name === 'constellation') return reads(name) && settings.order > 4;
  if (SETTINGS_OF_A_SCHEME.some((key) => key === name)) return reads(name);
  // Codewords differ in length only under a mapping, and in a custom alphabet of any size but 2^m.
  const hasUnequalCodewords = reads('mapping') || reads('symbols');
  if (name === 'detector') return hasUnequalCodewords;
  if (name === 'energy')
    return hasUnequalCodewords || settings.energy === 'symbol' || settings.fading === 'frame';
  if (name === 'angle') return settings.rice > 0 && !hasOneAntenna(settings);
  if (name === 'spacing') return spacingMatters(settings) && !hasOneAntenna(settings);
  return name !== 'depth' || settings.fec !== 'none';
}

/** The same curve, with each setting that does not bear on it at its default. Equal curves give equal results. */
export function essentialSettings(settings: Settings): Settings {
  const inEffect = resolve(settings);
  // A scheme that maps no bits sees the target, or the power limit behind it, only as whole bits.
  if (!affects('mapping', settings)) {
    inEffect.rate = achievedRateOf(settings) ?? inEffect.rate;
    inEffect.power = null;
  }
  const idle = keysOf(settingTable).filter((name) => !affects(name, settings));
  return { ...inEffect, ...Object.fromEntries(idle.map((name) => [name, defaultSettings[name]])) };
}

/** Whether a setting needs a control: it bears on the chosen scheme, or a compared scheme takes it over. */
export function isInUse(name: keyof Settings, settings: Settings, compared: readonly SchemeKey[]): boolean {
  // Any scheme can be plotted against the SNR per symbol.
  if (name === 'energy' || affects(name, settings)) return true;
  return (
    !QAM_KEYS.includes(name) &&
    compared.some((scheme) => affects(name, { ...settings, scheme, shaping: 'none' }))
  );
}

/** These show in a scheme's name, and a compared scheme chooses them for itself. */
export const QAM_KEYS: readonly (keyof Settings)[] = [
  'order',
  'constellation',
  'streams',
  'shaping',
  'symbols',
];
