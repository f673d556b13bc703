import type { Settings } from './settings';

type Place = 'slider' | 'editor' | 'Design' | 'Transmission' | 'Channel' | 'Simulation';

/** Where each setting has its control, in order. A new setting does not compile until it is here. */
const PLACES: Record<keyof Settings, Place> = {
  nt: 'slider',
  rf: 'slider',
  dmin: 'slider',
  rate: 'slider',
  nr: 'slider',
  symbols: 'editor',
  scheme: 'Design',
  shaping: 'Design',
  mapping: 'Design',
  code: 'Design',
  power: 'Design',
  order: 'Design',
  streams: 'Design',
  detector: 'Transmission',
  frame: 'Transmission',
  fec: 'Transmission',
  depth: 'Transmission',
  noise: 'Transmission',
  energy: 'Transmission',
  fading: 'Channel',
  rice: 'Channel',
  txcorr: 'Channel',
  rxcorr: 'Channel',
  csi: 'Channel',
  ebn0: 'Simulation',
  method: 'Simulation',
  errors: 'Simulation',
  'max-frames': 'Simulation',
  seed: 'Simulation',
};

function settingsAt(place: Place): (keyof Settings)[] {
  return (Object.keys(PLACES) as (keyof Settings)[]).filter((name) => PLACES[name] === place);
}

/** These are always in sight. */
export const ON_SLIDERS = settingsAt('slider');

export const SETTING_GROUPS = {
  Design: settingsAt('Design'),
  Transmission: settingsAt('Transmission'),
  Channel: settingsAt('Channel'),
  Simulation: settingsAt('Simulation'),
};
