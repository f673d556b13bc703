import { MOST_LISTED_SYMBOLS } from '../model/schemes/design';
import { SCHEME_KEYS } from '../model/schemes/schemes';
import { EBN0_LIMITS } from './ebN0';
import { choice, decimal, flag, freeText, integer, listOf, matching, optional } from './field';
import { hardwareKeys } from './hardwareKeys';
import { defaultsOf, key, type KeyTable, type ValuesOf } from './keyTable';
import { movedGainsField } from './movedGains';
import { needKeys } from './needKeys';
import { EXPLORE_PANELS, panelKeys, type ExplorePanel } from './panelKeys';
import { COMPARISONS } from './schemeLists';
import { sweepKeys } from './sweepKeys';

export const MOST_CHARACTERS = 200;
export const MOST_TYPED_BITS = 1000;
export const MOST_CHANNELS = 1_000_000;
export const METRICS = ['ser', 'fer', 'ferArq', 'ber'] as const;
export const BOUNDS = ['union', 'pep', 'chernoff', 'eq7', 'eq8'] as const;
export const TOUR_STEPS = [
  'ssk',
  'gssk',
  'hssk',
  'distance',
  'optimum',
  'huffman',
  'frames',
  'power',
  'errors-7',
  'errors-10',
  'beyond',
  'rivals',
  'ideal',
  'joules',
  'graph',
  'bounds',
  'claims',
] as const;

/** What a link holds beside the settings. Keys and defaults are frozen with link version 2. */
const table = {
  view: key(choice(['explore', 'frame', 'tradeoffs', 'sweep', 'paper']), 'explore', 'View', 'The screen.'),
  ...panelKeys,
  tab: key(
    choice(['tree', 'alphabet']),
    'tree',
    'Tab',
    'Whether Explore shows the tree or the alphabet while no panel is enlarged.',
  ),
  mode: key(
    choice(['normal', 'present', 'embed']),
    'normal',
    'Mode',
    'The layout: large type for a projector, or one panel for an iframe.',
  ),
  theme: key(
    choice(['auto', 'light', 'dark']),
    'auto',
    'Theme',
    'Light or dark colours. Auto follows the system.',
  ),
  step: key(choice(TOUR_STEPS), 'ssk', 'Step', 'The step of the tour.'),
  tried: key(
    freeText(1000),
    '',
    'Tried',
    'What the reader has changed in that step, as key:value joined by semicolons.',
  ),
  metric: key(choice(METRICS), 'ser', 'Error rate', 'The quantity on the error plot.'),
  level: key(decimal(1e-15, 0.5), 1e-3, 'Level', 'The error rate at which gains are read off.'),
  floor: key(decimal(1e-15, 0.01), 1e-6, 'Floor', 'The bottom of the error plot.'),
  compare: key(
    listOf(choice(COMPARISONS)),
    ['gssk', 'hssk', 'ee-hssk', 'qam', 'sm'],
    'Schemes',
    'The schemes on the error plot.',
  ),
  rivals: key(
    choice(['paper', 'best', 'all']),
    'best',
    'Rivals',
    'How the compared schemes are set up: as in the paper, or each as its best design within N_T antennas and M chains. With all, so is the chosen scheme.',
  ),
  bounds: key(
    listOf(choice(BOUNDS)),
    ['union'],
    'Theory',
    'The formulas on the error plot; eq7 and eq8 are the paper’s, as printed.',
  ),
  hide: key(
    listOf(
      matching(
        new RegExp(`^(${[...SCHEME_KEYS, ...BOUNDS].join('|')}|overlay\\d{1,2})$`),
        'a scheme, a formula, or overlay and its place from 0',
      ),
    ),
    [],
    'Hidden',
    'Curves that stay in the legend but are not drawn.',
  ),
  arq: key(flag, true, 'With ARQ', 'Whether the FER plot adds what is left once detected frames are resent.'),
  'signal-ebn0': key(
    optional(decimal(EBN0_LIMITS.min, EBN0_LIMITS.max)),
    null,
    '$E_b/N_0$ (dB)',
    'Energy per bit over noise density in “What the receiver sees”.',
    'one that shows some errors',
  ),
  'signal-symbol': key(
    optional(integer(0, MOST_LISTED_SYMBOLS - 1)),
    null,
    'Symbol',
    'The symbol sent in that picture, by its place in the alphabet, from 0.',
    'the first heavier one',
  ),
  'signal-receivers': key(
    choice(['all', 'one']),
    'all',
    'Receivers shown',
    'Whether that picture is of all receive antennas, or of the first alone.',
  ),
  'signal-channel': key(
    integer(1, MOST_CHANNELS),
    1,
    'Channel',
    'Which draw of the channel and the noise it shows.',
  ),
  'signal-gains': key(
    movedGainsField,
    [],
    'Moved gains',
    'Gains to the first receive antenna that were dragged.',
  ),
  source: key(choice(['text', 'bits', 'random']), 'text', 'Send', 'What the Frame view sends.'),
  text: key(
    freeText(MOST_CHARACTERS),
    'The antennas are the message.',
    'Text',
    'The text that the Frame view sends, as UTF-8.',
  ),
  bits: key(
    matching(new RegExp(`^[01]{0,${MOST_TYPED_BITS}}$`), `at most ${MOST_TYPED_BITS} digits, each 0 or 1`),
    '0011100101100111111001',
    'Bits',
    'The bits that the Frame view sends.',
  ),
  'run-ebn0': key(
    decimal(EBN0_LIMITS.min, EBN0_LIMITS.max),
    0,
    '$E_b/N_0$ (dB)',
    'Energy per bit over noise density in the Frame view.',
  ),
  at: key(
    optional(integer(0, 1e6)),
    null,
    'Position',
    'The symbol that the Frame view has reached, from 0.',
    'the end',
  ),
  force: key(
    listOf(matching(/^\d{1,6}:\d{1,5}$/, 'position:symbol')),
    [],
    'Forced errors',
    'Symbols that the detector is made to mistake, and for which.',
  ),
  ...needKeys,
  ...sweepKeys,
  ...hardwareKeys,
};

export type Display = ValuesOf<typeof table>;
export const displayTable: KeyTable<Display> = table;
export const defaultDisplay = defaultsOf(displayTable);

/** The state of “What the receiver sees”. */
export type SignalKeys = Pick<Display, Extract<keyof Display, `signal-${string}`>>;

/** The one panel that a mode shows while none is chosen. */
const ONLY_PANEL = { normal: null, present: 'power', embed: 'errors' } as const;

/** The panel that Explore shows alone, if it does. */
export function explorePanelOf({ panel, mode }: Pick<Display, 'panel' | 'mode'>): ExplorePanel | null {
  return EXPLORE_PANELS.find((name) => name === panel) ?? ONLY_PANEL[mode];
}

/** The same screen in another mode, which would otherwise choose a panel of its own. */
export function inMode(display: Display, mode: Display['mode']): Display {
  return { ...display, mode, panel: display.view === 'explore' ? explorePanelOf(display) : display.panel };
}

/** A link may put the level under the floor, which then makes way. */
export function floorBelowLevel({ level, floor }: Display): number {
  return level < floor ? 10 ** Math.floor(Math.log10(level) - 0.5) : floor;
}
