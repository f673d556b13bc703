import { countOf } from '../model/countOf';
import { ifFeasible } from '../model/infeasible';
import { antennasOf } from '../model/schemes/antennasUsed';
import { parseSymbols } from '../model/schemes/parseSymbols';
import { buildDesign } from '../model/schemes/schemes';
import { schemeName } from './comparisons';
import { isConvention } from './conventions';
import { changedSettings, describeSetting, flatText } from './describe';
import { SETTING_GROUPS } from './groups';
import { isPinned, withColours, type Pin } from './pins';
import { affects, QAM_KEYS } from './relevance';
import { resolve, type Settings } from './settings';
import { schemeSpecOf } from './specs';
import { isVaried, type Variable } from './sweepKeys';

/** What a design is sent under and how it maps bits, as against its size. A reader takes these to be the view's. */
const CONDITIONS: readonly (keyof Settings)[] = [
  'nr',
  ...SETTING_GROUPS.Channel,
  'fec',
  'depth',
  'frame',
  'detector',
  'mapping',
  'code',
];

/** These show in a pin's scheme and size, or do not change its curve on a view's axis. */
const UNSPOKEN: readonly (keyof Settings)[] = [
  'scheme',
  'nt',
  'nr',
  'rf',
  'ebn0',
  'noise',
  'energy',
  ...QAM_KEYS,
];

/** The conditions of a pin that are not the view's. A varied one is the same for all. */
function otherConditions({ settings }: Pin, view: Settings, varied?: Variable): (keyof Settings)[] {
  const [own, present] = [resolve(settings), resolve(view)];
  return CONDITIONS.filter(
    (name) => name !== varied && own[name] !== present[name] && affects(name, settings),
  );
}

export function isOnOtherChannel(pin: Pin, view: Settings, varied?: Variable): boolean {
  return otherConditions(pin, view, varied).some((name) => SETTING_GROUPS.Channel.includes(name));
}

/** The pins, with those that are `moved` on the view's channel. One that is then like another goes, unless it has a name. */
export function movedToChannelOf(pins: readonly Pin[], moved: readonly Pin[], view: Settings): Pin[] {
  const channel = Object.fromEntries(SETTING_GROUPS.Channel.map((name) => [name, view[name]]));
  const all = withColours(pins).map((pin, i) =>
    moved.includes(pins[i]) ? { ...pin, settings: { ...pin.settings, ...channel } } : pin,
  );
  const kept = all.filter((pin, i) => pin.name !== undefined || !moved.includes(pins[i]));
  for (const pin of all) if (!isPinned(kept, pin.settings)) kept.push(pin);
  return all.filter((pin) => kept.includes(pin));
}

/** "EE-HSSK 7×7, $K$ = 0, $M$ = 5": first where its conditions are not the view's, and then its own changed settings. */
export function describePin(pin: Pin, view = pin.settings, varied?: Variable): string {
  const { settings } = pin;
  const own = resolve(settings);
  const others = otherConditions(pin, view, varied);
  // A mapping is named only where it is not the view's, whichever of the two is the default.
  const named = new Set([...others, ...changedSettings(settings).filter((name) => !isConvention(name))]);
  const spoken = [...named].filter(
    (name) => !UNSPOKEN.includes(name) && !isVaried(name, varied) && (name !== 'rate' || own.power === null),
  );
  const differing = spoken.filter((name) => others.includes(name));
  const size = `${ifFeasible(() => antennasOf(buildDesign(schemeSpecOf(settings)))) ?? own.nt}×${own.nr}`;
  return [
    `${schemeName(settings)}${affects('order', settings) ? ',' : ''} ${size}`,
    ...(own.symbols !== null && affects('symbols', own)
      ? [countOf(parseSymbols(own.symbols).signals.length, 'symbol')]
      : []),
    ...[...new Set([...differing, 'rf' as const, ...spoken])]
      .filter((name) => affects(name, own))
      .map((name) => describeSetting(name, own)),
  ].join(', ');
}

/** A user's name for a pin says too where its conditions are not the view's. */
export function nameOfPin(
  pin: Pin,
  view: Settings,
  varied?: Variable,
): { name: string; isUserText: boolean } {
  if (pin.name === undefined) return { name: describePin(pin, view, varied), isUserText: false };
  const own = resolve(pin.settings);
  const others = otherConditions(pin, view, varied).map((name) =>
    name === 'nr' ? countOf(own.nr, 'receiver') : flatText(describeSetting(name, own)),
  );
  return { name: others.length > 0 ? `${pin.name} (${others.join(', ')})` : pin.name, isUserText: true };
}
