import { bitsText, fixed, scientific } from '../../charts/format';
import { plain } from '../../charts/Maths';
import { countOf } from '../../model/countOf';
import { neededDb, type Candidate, type Need } from '../../runs/tradeoffs/candidates';
import { schemeName } from '../../settings/comparisons';
import { describeSetting } from '../../settings/describe';
import { affects } from '../../settings/relevance';
import { announce, openInExplore, useStore } from '../../state/store';
import { CHANNEL_SETTINGS } from '../controls/Disclosure';

export function designName({ settings }: Candidate): string {
  return schemeName(settings) + (affects('dmin', settings) ? `, $d_min$ = ${settings.dmin}` : '');
}

export function hardware({ antennas, rfChains }: Pick<Candidate, 'antennas' | 'rfChains'>): string {
  return `${countOf(antennas, 'antenna')} and ${countOf(rfChains, 'RF chain')}`;
}

export function describeNeeded(candidate: Candidate): string {
  return `${fixed(neededDb(candidate))} dB ${candidate.simulatedDb === null ? 'by the union bound' : 'in simulation'}`;
}

/** What the search leaves at its default, though it bears on the error rate. */
const CONDITIONS = [...CHANNEL_SETTINGS, 'fec', 'detector', 'energy', 'frame'] as const;

/** Opens a design in Explore, with the level line at the need's SER and a floor low enough to show it. */
export function openDesign({ settings }: Candidate): void {
  const { settings: before, display } = useStore.getState();
  const { 'need-ser': level, floor } = display;
  const dropped = CONDITIONS.filter((name) => before[name] !== settings[name]);
  openInExplore(settings, {
    metric: 'ser',
    level,
    floor: Math.min(floor, Number((level / 10).toPrecision(1))),
  });
  if (dropped.length === 0) return;
  const names = dropped.map((name) => plain(describeSetting(name, before))).join(', ');
  announce([`This design opens as the search assumed it, without your ${names}. Go back to restore them.`]);
}

/** For the caption of an exported figure. */
export function describeConditions({ rate, ser, rxAntennas }: Need): string {
  return `${bitsText(rate)} at SER ${scientific(ser)}, $N_R$ = ${rxAntennas}, i.i.d. Rayleigh fading`;
}
