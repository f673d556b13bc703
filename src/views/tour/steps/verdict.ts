import { countOf } from '../../../model/countOf';
import type { Candidate } from '../../../runs/tradeoffs/candidate';
import { joulesPartsOf, pilotShareOf } from '../../../runs/tradeoffs/joulesParts';
import type { Need } from '../../../runs/tradeoffs/need';
import { schemeName } from '../../../settings/comparisons';
import { bitsText, brief, withPrefix } from '../../../settings/format';
import type { HardwareKeys } from '../../../settings/hardwareKeys';

/** The Tour's sentences speak only of the bars: `designs`, the cheapest first. */
interface Bars {
  need: Need;
  keys: HardwareKeys;
  designs: readonly Candidate[];
}

/** The winner and EE-HSSK, or where that is the winner, the next. Null until both are there. */
function contendersOf({ designs }: Bars): [winner: Candidate, other: Candidate] | null {
  const [winner, ...others] = designs;
  const other = others.find(({ settings }) => settings.scheme === 'ee-hssk') ?? others.at(0);
  return other ? [winner, other] : null;
}

const nameOf = ({ settings }: Candidate): string => schemeName(settings);
const moreOrLess = (joules: number): string =>
  `${withPrefix(Math.abs(joules), 'J', -1)} ${joules < 0 ? 'less' : 'more'}`;

/** Who takes least, and what makes the other's bar longer. */
export function verdictOn(bars: Bars): string[] {
  const { need, keys } = bars;
  const contenders = contendersOf(bars);
  if (!contenders) return [];
  const [winner, other] = contenders.map((design) => {
    const { circuits, data, pilots } = joulesPartsOf(design, need, keys);
    return {
      name: nameOf(design),
      circuits,
      amplifiers: data + pilots,
      total: withPrefix(circuits + data + pilots, 'J'),
    };
  });
  const gapIn = (part: 'circuits' | 'amplifiers'): string =>
    other[part] === winner[part] ? 'the same' : moreOrLess(other[part] - winner[part]);
  return [
    `For ${bitsText(need.rate)} at a loss of ${brief(keys.loss)} dB, ${winner.name} takes the least: ${winner.total} a bit. ${other.name} takes ${other.total}: its circuits take ${gapIn('circuits')}, and its amplifiers ${gapIn('amplifiers')}.`,
  ];
}

/** What pilots take of the same two designs. */
export function pilotsVerdictOn(bars: Bars): string[] {
  const shares = contendersOf(bars)?.map(
    (design) =>
      `${nameOf(design)} has ${countOf(design.antennas, 'antenna')}, and radiates ${Math.round(100 * pilotShareOf(design, bars.need))}% of its energy as pilots.`,
  );
  return shares ? [shares.join(' ')] : [];
}
