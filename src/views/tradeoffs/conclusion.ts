import { least } from 'd3';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import {
  bestOf,
  codeRateOf,
  isRough,
  marginDb,
  matches,
  neededDb,
  radiated,
  within,
  type Candidate,
  type Cost,
} from '../../runs/tradeoffs/candidate';
import type { Need } from '../../runs/tradeoffs/need';
import type { SearchState } from '../../runs/tradeoffs/search';
import { joulesCost, winnersByLoss } from '../../runs/tradeoffs/supplyCost';
import { designName, schemeName } from '../../settings/comparisons';
import { brief, fixed, gapInWords, withPrefix } from '../../settings/format';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import { hardwareText, roughly } from './designs';

const nameOf = ({ settings }: Candidate): string =>
  settings.scheme === 'custom' ? 'your alphabet' : schemes[settings.scheme].name;

function describeBest(best: Candidate, { goal }: Need, hidden: readonly SchemeKey[]): string {
  const name = best.settings.scheme === 'custom' ? nameOf(best) : designName(best.settings);
  const coding = goal.kind === 'idealCode' ? `, at code rate ${brief(codeRateOf(best))}` : '';
  return `*${name}* on ${hardwareText(best)}${coding}${hidden.includes(best.settings.scheme) ? ' (hidden in the plots)' : ''}`;
}

/** How far the winner leads the next design. A lead within the two readings' margins is not called one. */
function leadOver(best: Candidate, next: Candidate, cost: Cost, size: string): string {
  if (matches(next, best, cost)) return `It *ties* with ${nameOf(next)}`;
  const margin = Math.hypot(marginDb(best), marginDb(next));
  if (cost(next, neededDb(next) - margin) < cost(best, neededDb(best)))
    return `Its lead over ${nameOf(next)} is *too small to call*`;
  return `It leads ${nameOf(next)} by *${roughly(next)}${size}*`;
}

/** The winner, its lead, EE-HSSK's gap to it, and what an RF chain buys. `winners` are distinct designs, and `*…*` is bold. */
export function radiatedConclusion(
  winners: readonly Candidate[],
  { candidates, need }: SearchState,
  hidden: readonly SchemeKey[],
  isFinal: boolean,
): string {
  const [best, ...others] = winners;
  const gapOf = (other: Candidate): string => gapInWords(neededDb(other) - neededDb(best), isRough(other));
  const next = least(others, neededDb);
  const shaped = others.find((other) => other !== next && other.settings.scheme === 'ee-hssk');
  const leaner =
    best.load.rfChains > 1 && bestOf(within(candidates, need.mostAntennas, best.load.rfChains - 1));
  return [
    `${isFinal ? 'Best' : 'Best so far'} is ${describeBest(best, need, hidden)}, needing $E_b/N_0$ ${roughly(best) || '= '}*${fixed(neededDb(best))} dB*.`,
    next &&
      `${leadOver(best, next, radiated, `${fixed(neededDb(next) - neededDb(best), 1)} dB`)}${shaped ? `; EE-HSSK needs ${gapOf(shaped)}` : ''}.`,
    leaner && `With one RF chain fewer, ${schemeName(leaner.settings)} needs ${gapOf(leaner)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The winner at this loss, its lead, and the nearest loss on each side at which another design wins. */
export function joulesConclusion(
  [best, ...others]: readonly Candidate[],
  { candidates, need }: SearchState,
  keys: HardwareKeys,
  hidden: readonly SchemeKey[],
  isFinal: boolean,
): string {
  const cost = joulesCost(need, keys);
  const joulesOf = (design: Candidate): number => cost(design, neededDb(design));
  const ranges = winnersByLoss(need, candidates, keys).filter(
    (range) => range.best.settings.scheme !== best.settings.scheme,
  );
  const [nearer, further] = [
    ranges.findLast(({ toDb }) => toDb <= keys.loss),
    ranges.find(({ fromDb }) => fromDb >= keys.loss),
  ];
  const lossText = (lossDb: number): string =>
    `*${fixed(lossDb, Math.abs(lossDb - keys.loss) < 1 ? 1 : 0)} dB*`;
  const next = least(others, joulesOf);
  const saving = next ? 100 * (1 - joulesOf(best) / joulesOf(next)) : 0;
  return [
    `At ${brief(keys.loss)} dB loss, ${isFinal ? 'the best' : 'the best so far'} is ${describeBest(best, need, hidden)}, taking *${roughly(best)}${withPrefix(joulesOf(best), 'J')}* a bit.`,
    next && `${leadOver(best, next, cost, `${Number(saving.toPrecision(saving < 1 ? 1 : 2))}%`)}.`,
    nearer && `Below ${lossText(nearer.toDb)}, ${nameOf(nearer.best)} wins on circuits.`,
    further && `Above ${lossText(further.fromDb)}, ${nameOf(further.best)} wins on amplifiers.`,
    ranges.length === 0 && 'No other scheme wins at any loss.',
  ]
    .filter(Boolean)
    .join(' ');
}
