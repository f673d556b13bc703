import { parseArgs } from 'node:util';
import { LAYOUTS } from '../files/alphabet/layouts';
import type { SettingsInput } from '../library/settingsInput';
import { choice, optional, type Field } from '../settings/field';
import { keysOf, quote, type Pair } from '../settings/keyTable';
import { readLink } from '../settings/permalink';
import { Refusal } from '../settings/refusal';
import { affects } from '../settings/relevance';
import { isSetting, settingTable, writeSettings } from '../settings/settings';
import { symbolsInFile } from './alphabetFile';

export interface Arguments {
  flags: Map<string, string>;
  positionals: string[];
  /** Every value of `--pin`, the one flag that may come several times. */
  pins: string[];
}

export const SETTING_FLAGS = [...keysOf(settingTable), 'link', 'alphabet', 'alphabet-as'];

/** `switches` take no value. Node's strict mode would take the -4 of `--ebn0 -4` for a flag, so the checks are here. */
export function readArguments(
  args: string[],
  accepted: { valued: string[]; switches?: string[]; positionals?: number },
): Arguments {
  const { valued, switches = [], positionals: mostPositionals = 0 } = accepted;
  const options = Object.fromEntries(valued.map((name) => [name, { type: 'string' as const }]));
  const { tokens, positionals } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  const flags = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!valued.includes(name) && !switches.includes(name)) {
      throw new Refusal(`${quote(rawName)} is not a flag of this command; --help lists them.`);
    }
    if (switches.includes(name) && value !== undefined) throw new Refusal(`${rawName} takes no value.`);
    if (valued.includes(name) && (value === undefined || value.startsWith('--')))
      throw new Refusal(`${rawName} needs a value.`);
    flags.set(name, value ?? '');
  }
  if (positionals.length > mostPositionals) {
    throw new Refusal(
      `${quote(positionals[mostPositionals])} is not expected here; settings are given as --KEY VALUE.`,
    );
  }
  if (flags.has('json') && flags.has('csv'))
    throw new Refusal('--json and --csv are both given; give only one.');
  const pins = tokens.flatMap((token) =>
    token.kind === 'option' && token.name === 'pin' ? (token.value ?? []) : [],
  );
  return { flags, positionals, pins };
}

export function readFlag<T>(
  { flags }: Pick<Arguments, 'flags'>,
  name: string,
  field: Field<T>,
  whenAbsent: T,
): T {
  const text = flags.get(name);
  if (text === undefined) return whenAbsent;
  const reading = field.read(text);
  if ('problem' in reading) throw new Refusal(`${name} ${quote(text)} ${reading.problem}.`);
  return reading.value;
}

/** Flags go on top of the link. A bad value in a link is repaired, as on the page; a bad flag is refused. */
export function settingsGiven({ flags }: Arguments): SettingsInput {
  const link = flags.get('link');
  const setsGoal = flags.has('rate') || flags.has('power');
  const linked =
    link === undefined
      ? []
      : linkedPairs(link, flags.has('rate')).filter(
          ([name]) => !setsGoal || (name !== 'rate' && name !== 'power'),
        );
  const pairs = [...linked, ...flags, ...alphabetPairs(flags)];
  return Object.fromEntries(pairs.filter(([name]) => isSetting(name)));
}

function alphabetPairs(flags: Arguments['flags']): Pair[] {
  const path = flags.get('alphabet');
  const layout = readFlag({ flags }, 'alphabet-as', optional(choice(LAYOUTS)), null);
  if (path === undefined && layout)
    throw new Refusal('--alphabet-as says how to read a file; give it with --alphabet FILE.');
  if (path === undefined) return [];
  if (flags.has('symbols')) throw new Refusal('--alphabet and --symbols are both given; give only one.');
  if ((flags.get('scheme')?.toLowerCase() ?? 'custom') !== 'custom')
    throw new Refusal('--alphabet sets the scheme to custom; leave --scheme out.');
  return Object.entries({ scheme: 'custom', symbols: symbolsInFile(path, layout) });
}

/** Takes a whole link, or only the keys after its #. */
export function readGivenLink(link: string): ReturnType<typeof readLink> {
  const isWhole = link.includes('#') || /^(https?|file):\/\//.test(link);
  if (!isWhole && !link.includes('='))
    throw new Refusal(`link ${quote(link)} is no link; copy one with Share, and put it in quotes.`);
  return readLink(isWhole ? link : `#${link}`);
}

/** A link's constellation keeps its default order, unless another rate is asked of it. */
function linkedPairs(link: string, asksRate: boolean): Pair[] {
  const { scene, problems } = readGivenLink(link);
  for (const { cause, repair } of problems) console.error(`ssk-explorer: in the link, ${cause}; ${repair}.`);
  const { settings } = scene;
  const keepsOrder = affects('order', settings) && !asksRate;
  return [...writeSettings(settings), ...(keepsOrder ? [['order', String(settings.order)] as const] : [])];
}
