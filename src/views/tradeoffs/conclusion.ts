import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { bestOf, isRough, neededDb, within, type Candidate } from '../../runs/tradeoffs/candidate';
import type { SearchState } from '../../runs/tradeoffs/search';
import { joulesCost, winnersByLoss } from '../../runs/tradeoffs/supplyCost';
import { designName, schemeName } from '../../settings/comparisons';
import { brief, fixed, gapInWords, withPrefix } from '../../settings/format';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import { hardwareText, roughly } from './designs';

const nameOf = ({ settings }: Candidate): string => schemes[settings.scheme].name;

function lead(best: Candidate, hidden: readonly SchemeKey[]): string {
  return `*${designName(best.settings)}* on ${hardwareText(best)}${hidden.includes(best.settings.scheme) ? ' (hidden in the plots)' : ''}`;
}

/** The winner, EE-HSSK's gap to it or the task-up's, and what an RF chain buys. `*…*` is bold. */
export function radiatedConclusion(
  winners: readonly Candidate[],
  { candidates, need }: SearchState,
  hidden: readonly SchemeKey[],
  isFinal: boolean,
): string {
  const [best, ...others] = winners;
  const other = others.find(({ settings }) => settings.scheme === 'ee-hssk') ?? others.at(0);
  const gap =
    other && `; ${nameOf(other)} needs *${gapInWords(neededDb(other) - neededDb(best), isRough(other))}*`;
  const leaner =
    best.load.rfChains > 1 && bestOf(within(candidates, need.mostAntennas, best.load.rfChains - 1));
  const chain =
    leaner &&
    ` With one RF chain fewer, ${schemeName(leaner.settings)} needs ${gapInWords(neededDb(leaner) - neededDb(best), isRough(leaner))}.`;
  return `${isFinal ? 'Best' : 'Best so far'} is ${lead(best, hidden)}, needing $E_b/N_0$ ${roughly(best) || '= '}*${fixed(neededDb(best))} dB*${gap ?? ''}.${chain || ''}`;
}

/** The winner at this loss, and the nearest loss on each side at which another scheme wins. */
export function joulesConclusion(
  [best]: readonly Candidate[],
  { candidates, need }: SearchState,
  keys: HardwareKeys,
  hidden: readonly SchemeKey[],
  isFinal: boolean,
): string {
  const ranges = winnersByLoss(need, candidates, keys).filter(
    (range) => range.best.settings.scheme !== best.settings.scheme,
  );
  const [nearer, further] = [
    ranges.findLast(({ toDb }) => toDb <= keys.loss),
    ranges.find(({ fromDb }) => fromDb >= keys.loss),
  ];
  const changes = [
    nearer && `Below *${fixed(nearer.toDb, 0)} dB*, ${nameOf(nearer.best)} wins on circuits.`,
    further && `Above *${fixed(further.fromDb, 0)} dB*, ${nameOf(further.best)} wins on amplifiers.`,
  ].filter(Boolean);
  const joules = withPrefix(joulesCost(need, keys)(best, neededDb(best)), 'J');
  const opening = `At ${brief(keys.loss)} dB loss, ${isFinal ? 'the best' : 'the best so far'} is ${lead(best, hidden)}, taking *${roughly(best)}${joules}* a bit.`;
  return [opening, ...(changes.length > 0 ? changes : [`${nameOf(best)} wins at every loss.`])].join(' ');
}
