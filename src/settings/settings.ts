import { greatestDistance } from '../model/codes/lexicode';
import { parseSymbols } from '../model/schemes/parseSymbols';
import { MOST_STREAMS } from '../model/schemes/qam';
import { SCHEME_KEYS, schemes } from '../model/schemes/schemes';
import { ebN0Field } from './ebN0';
import { choice, decimal, integer, optional, powerOfTwo } from './field';
import {
  defaultsOf,
  key,
  readKeys,
  writeKeys,
  type KeyTable,
  type Pair,
  type Problem,
  type ValuesOf,
} from './keyTable';
import { symbolsField } from './symbolsField';

export const coherenceField = integer(2, 1_000_000);

/** The defaults are those of link version 2, and so are frozen. `$…$` marks a symbol. */
const table = {
  scheme: key(choice(SCHEME_KEYS), 'ee-hssk', 'Scheme', 'The modulation that is designed and simulated.'),
  nt: key(
    integer(2, 64),
    7,
    'Antennas $N_T$',
    'Transmit antennas. A symbol is the set of those that are on.',
  ),
  nr: key(
    optional(integer(1, 64)),
    null,
    'Receive antennas $N_R$',
    'Receive antennas. More of them make every error curve steeper.',
    'nt',
  ),
  rf: key(
    optional(integer(1, 64)),
    null,
    'RF chains $M$',
    'The most antennas that EE-HSSK may have on at once; at most nt.',
    'nt',
  ),
  dmin: key(
    integer(1, 8),
    2,
    'Distance $d_min$',
    'The fewest antennas in which two symbols differ; 7 and 8 need nt of at most 32.',
  ),
  rate: key(decimal(1), 4, 'Rate $m$', 'The target rate, in bits per symbol.'),
  power: key(
    optional(decimal(1)),
    null,
    'Power limit',
    'A limit on the mean number of antennas on, in place of a rate. The best rate it allows becomes the target.',
    'none',
  ),
  mapping: key(
    choice(['huffman', 'geometric', 'guaranteed']),
    'guaranteed',
    'Mapping',
    'How bits map to symbols. Guaranteed keeps to the rate or the power limit; Huffman, the paper’s, may miss either.',
  ),
  code: key(
    choice(['paper', 'best']),
    'paper',
    'Code',
    'The words to choose from: the paper’s code, or the one of least power among its cosets and a greedy code.',
  ),
  sets: key(
    choice(['first', 'balanced']),
    'first',
    'Antenna sets',
    'Which sets of antennas gssk, hssk and gsm use: the first ones, as in the paper, or those that use every antenna about equally.',
  ),
  order: key(
    powerOfTwo(2, 1024),
    16,
    'Order',
    'Points in the constellation of qam, sm, gsm, qsm and alamouti.',
  ),
  constellation: key(
    choice(['qam', 'psk']),
    'qam',
    'Constellation',
    'Whether the points of qam, sm, gsm and alamouti lie on a grid or a circle. Up to order 4 they are the same.',
  ),
  streams: key(
    integer(1, MOST_STREAMS),
    1,
    'Streams',
    'Antennas that each send their own point, for qam, and up to 4 for gsm.',
  ),
  shaping: key(
    choice(['none', 'energy']),
    'none',
    'Shaping',
    'Probabilistic shaping: send the low-energy symbols of qam, sm, gsm, qsm or custom more often, as EE-HSSK does; for up to 4,096 symbols.',
  ),
  symbols: key(
    optional(symbolsField),
    null,
    'Symbols',
    'The alphabet of scheme custom. Its symbols’ length takes the place of nt.',
    'none',
  ),
  ebn0: key(
    optional(ebN0Field),
    null,
    '$E_b/N_0$ (dB)',
    'The points to simulate: energy per bit over noise density, or with energy symbol the SNR per symbol.',
    'a range that shows the curves',
  ),
  frame: key(
    integer(1, 10_000),
    100,
    'Bits per frame',
    'The bits in one frame. A slip in the bit stream ends with its frame.',
  ),
  errors: key(
    integer(10, 1_000_000),
    300,
    'Errors per point',
    'The precision of a point, as a number of frame errors. It stops on reaching that.',
  ),
  'max-frames': key(
    integer(1, 1e9),
    1e6,
    'Most frames',
    'The most frames sent for one point, however few errors it has seen.',
  ),
  method: key(
    choice(['auto', 'count', 'rare']),
    'auto',
    'Method',
    'How error rates are found: count errors, or sample rare ones and weigh them. Auto takes the cheaper at each point.',
  ),
  noise: key(
    choice(['paper', 'textbook']),
    'textbook',
    'Noise',
    'The variance of the complex noise: N0 as in textbooks, or N0/2 as in the paper, whose curves lie 3.01 dB to the left.',
  ),
  energy: key(
    choice(['achieved', 'target', 'frame', 'symbol']),
    'frame',
    'Energy per bit',
    'What a symbol’s energy is divided by: the rate achieved, the target as the paper prints it, or the bits that a frame delivers, which charges for borrowed bits. With symbol it is not divided, so the axis is the SNR per symbol.',
  ),
  fading: key(
    choice(['symbol', 'frame']),
    'symbol',
    'Fading',
    'How often the channel is drawn anew: for each symbol, or for each frame.',
  ),
  detector: key(
    choice(['map', 'ml']),
    'map',
    'Detector',
    'The receiver’s decision rule. MAP weighs each symbol by how often it is sent; ML does not.',
  ),
  rice: key(decimal(0, 100), 0, 'Line of sight $K$', 'The Rice factor: direct power over scattered power.'),
  angle: key(
    decimal(-90, 90),
    0,
    'Angle (°)',
    'The direction in which the line of sight leaves the array, in degrees from broadside. At 0 all antennas look alike.',
  ),
  txcorr: key(
    decimal(0, 0.99),
    0,
    'Transmit correlation',
    'The correlation between the gains of neighbouring antennas of the transmit array, half a wavelength apart.',
  ),
  spacing: key(
    integer(1, 63),
    1,
    'Spacing',
    'The step between the antennas that a design takes from the array: 1 for neighbours, 2 for every other one.',
  ),
  rxcorr: key(
    decimal(0, 0.99),
    0,
    'Receive correlation',
    'The correlation between the gains of neighbouring receive antennas.',
  ),
  coherence: key(
    optional(coherenceField),
    null,
    'Coherence $T$',
    'The symbol periods for which the channel holds. The receiver then learns it from a pilot for each antenna used, paid for in energy and time.',
    'none: the channel is known for free',
  ),
  csi: key(
    decimal(0, 1),
    0,
    'Estimation error',
    'The variance of the receiver’s error in each channel gain, whatever the Eb/N0; not with coherence.',
  ),
  fec: key(
    choice(['none', 'conv']),
    'none',
    'Channel coding',
    'Channel coding: none, or the rate-1/2 convolutional code (171, 133), interleaved over frames.',
  ),
  depth: key(integer(1, 200), 20, 'Interleaver depth', 'Frames in one coded block.'),
  seed: key(integer(0, 2 ** 32 - 1), 1, 'Seed', 'The seed of the random numbers. It fixes every draw.'),
};

export type Settings = ValuesOf<typeof table>;
export const settingTable: KeyTable<Settings> = table;
export const defaultSettings = defaultsOf(settingTable);

/** The paper's symbols, for where a label is too long. */
export const SHORT_NAMES: Partial<Record<keyof Settings, string>> = {
  nt: '$N_T$',
  nr: '$N_R$',
  rf: '$M$',
  dmin: '$d_min$',
  rate: '$m$',
  rice: '$K$',
  coherence: '$T$',
};

/** Settings as they take effect, with N_R and M filled in, and M and d_min within what N_T allows. */
export interface Resolved extends Settings {
  nr: number;
  rf: number;
}

function customAntennas({ scheme, symbols }: Settings): number | null {
  return symbols !== null && schemes[scheme].reads.includes('symbols')
    ? parseSymbols(symbols).txAntennas
    : null;
}

/** Stored settings keep an M or d_min that N_T does not allow for now, so that a slider can go there and back. */
export function resolve(settings: Settings): Resolved {
  const { nr, rf, dmin } = settings;
  const nt = customAntennas(settings) ?? settings.nt;
  return {
    ...settings,
    nt,
    nr: nr ?? nt,
    rf: Math.min(rf ?? nt, nt),
    dmin: Math.min(dmin, greatestDistance(nt)),
  };
}

/** The stored nt, rf and dmin fit each other, whatever custom alphabet stands in for them. */
function resolveStored(settings: Settings): Resolved {
  return resolve({ ...settings, symbols: null });
}

export function readSettings(pairs: readonly Pair[]): { settings: Settings; problems: Problem[] } {
  const read = readKeys(settingTable, pairs);
  // A report on a one-antenna alphabet gives nt = 1, which the key itself does not take.
  const { values: settings, problems } =
    customAntennas(read.values) === 1
      ? readKeys(
          settingTable,
          pairs.filter(([name, text]) => name !== 'nt' || text !== '1'),
        )
      : read;
  const { nt, rf, dmin } = resolveStored(settings);
  if (settings.rf !== null && settings.rf > rf) {
    if (customAntennas(settings) === null)
      problems.push({ cause: `rf ${settings.rf} must be at most nt, which is ${nt}`, repair: `using ${rf}` });
    settings.rf = rf;
  }
  if (settings.dmin > dmin) {
    problems.push({
      cause: `dmin ${settings.dmin} needs nt of at most 32; lower nt, or dmin to ${dmin}`,
      repair: `using ${dmin}`,
    });
    settings.dmin = dmin;
  }
  if (settings.power !== null && pairs.some(([name]) => name === 'rate')) {
    problems.push({ cause: 'rate and power are both given; give only one', repair: 'using the rate' });
    settings.power = null;
  }
  return { settings, problems };
}

export const isSetting = (name: string): name is keyof Settings => Object.hasOwn(settingTable, name);

/** The four sliders are always written, so that a link can be edited by hand. */
export function writeSettings(settings: Settings): Pair[] {
  const { rf, dmin } = resolveStored(settings);
  const inEffect = { ...settings, dmin, rf: settings.rf === null ? null : rf };
  const pairs = writeKeys(settingTable, inEffect, ['nt', 'dmin', 'rate']);
  return settings.power === null ? pairs : pairs.filter(([name]) => name !== 'rate');
}
