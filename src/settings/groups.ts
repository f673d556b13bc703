import type { Settings } from './settings';

type ControlGroup = 'slider' | 'editor' | 'Design' | 'Transmission' | 'Channel' | 'Simulation';

/** Where each setting has its control, in order. A new setting does not compile until it is here. */
const GROUP_OF: Record<keyof Settings, ControlGroup> = {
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
  sets: 'Design',
  order: 'Design',
  constellation: 'Design',
  streams: 'Design',
  spacing: 'Design',
  detector: 'Transmission',
  frame: 'Transmission',
  fec: 'Transmission',
  depth: 'Transmission',
  noise: 'Transmission',
  energy: 'Transmission',
  fading: 'Channel',
  rice: 'Channel',
  angle: 'Channel',
  txcorr: 'Channel',
  rxcorr: 'Channel',
  coherence: 'Channel',
  csi: 'Channel',
  ebn0: 'Simulation',
  method: 'Simulation',
  errors: 'Simulation',
  'max-frames': 'Simulation',
  seed: 'Simulation',
};

function settingsIn(group: ControlGroup): (keyof Settings)[] {
  return (Object.keys(GROUP_OF) as (keyof Settings)[]).filter((name) => GROUP_OF[name] === group);
}

/** These are always in sight. */
export const ON_SLIDERS = settingsIn('slider');

export const SETTING_GROUPS = {
  Design: settingsIn('Design'),
  Transmission: settingsIn('Transmission'),
  Channel: settingsIn('Channel'),
  Simulation: settingsIn('Simulation'),
};
