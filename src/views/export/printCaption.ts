import { designOf } from '../../settings/feasibility';
import { describeSetting, OPTION_NAMES, statedSettings } from '../../settings/describe';
import { ON_SLIDERS, SETTING_GROUPS } from '../../settings/groups';
import { attempt, Refusal } from '../../settings/refusal';
import { isInUse } from '../../settings/relevance';
import { resolve, type Settings } from '../../settings/settings';
import { isVaried } from '../../settings/sweepKeys';
import { basicConditions } from '../controls/ConditionsLine';
import type { Exportable } from '../shell/exportable';

const ENERGY_TEXTS: Record<Settings['energy'], string> = {
  frame: 'borrowed bits charged',
  achieved: 'borrowed bits free',
  target: '$E_b$ at the target rate',
  symbol: 'energy per symbol',
};

/** Every caption states these, so they are worth a plain phrase. */
function conventionText(name: keyof Settings, { mapping, energy }: Settings): string | undefined {
  if (name === 'mapping') return `${OPTION_NAMES[mapping] ?? mapping} mapping`;
  return name === 'energy' ? ENERGY_TEXTS[energy] : undefined;
}

function conditionsOf(settings: Settings, { compared = [], varied, coding }: Exportable): string {
  const design = attempt(() => designOf(settings));
  const [size, ...channelAndCoding] = basicConditions(
    settings,
    design instanceof Refusal ? null : design,
    varied,
    coding,
  );
  const isSizeFixed = !isVaried('nt', varied) && varied !== 'nr';
  const { power } = settings;
  const followsNt = varied === 'antennas' && settings.nr === null;
  const named = [
    ...(isSizeFixed ? [] : (['nt', ...(followsNt ? [] : (['nr'] as const))] as const)),
    ...(['rf', 'dmin', ...(power === null ? (['rate'] as const) : [])] as const),
    // The simulation's settings change how well a result is measured, and not what it is.
    ...statedSettings(settings).filter(
      (name) => !SETTING_GROUPS.Simulation.includes(name) && !ON_SLIDERS.includes(name),
    ),
  ].filter((name) => !isVaried(name, varied) && isInUse(name, settings, compared));
  return [
    ...(isSizeFixed ? [size] : []),
    ...channelAndCoding,
    ...named.map((name) => conventionText(name, settings) ?? describeSetting(name, resolve(settings))),
  ].join(', ');
}

/** The title, the conditions, and what the marks mean. */
export function printCaption(panel: Exportable): string {
  const { title, settings, conditions, givens, printNote } = panel;
  return [title, conditions ?? (settings && conditionsOf(settings, panel)), givens, printNote]
    .flatMap((sentence) => (sentence ? [/[.?]$/.test(sentence) ? sentence : `${sentence}.`] : []))
    .join(' ');
}
