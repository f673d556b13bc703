import { bitsText, fixed, scientific } from '../../charts/format';
import { countOf } from '../../model/countOf';
import { neededDb, type Candidate, type Need } from '../../runs/tradeoffs/candidates';
import { schemeName } from '../../settings/comparisons';
import { keepingIdle } from '../../settings/openedScene';
import { affects } from '../../settings/relevance';
import { openInExplore } from '../../state/openDesign';
import { useStore } from '../../state/store';

export function designName({ settings }: Candidate): string {
  return schemeName(settings) + (affects('dmin', settings) ? `, $d_min$ = ${settings.dmin}` : '');
}

export function hardware({ antennas, rfChains }: Pick<Candidate, 'antennas' | 'rfChains'>): string {
  return `${countOf(antennas, 'antenna')} and ${countOf(rfChains, 'RF chain')}`;
}

export function describeNeeded(candidate: Candidate): string {
  return `${fixed(neededDb(candidate))} dB ${candidate.simulatedDb === null ? 'by the union bound' : 'in simulation'}`;
}

/** Opens a design in Explore, with the level line at the need's SER and a floor low enough to show it. */
export function openCandidate({ settings }: Candidate): void {
  const { settings: own, display } = useStore.getState();
  const { 'need-ser': level, floor } = display;
  openInExplore({
    settings: { ...keepingIdle(own, settings), ebn0: null },
    display: { metric: 'ser', level, floor: Math.min(floor, Number((level / 10).toPrecision(1))) },
    asked: ['rate'],
  });
}

/** For the caption of an exported figure. */
export function describeConditions({ rate, ser, rxAntennas }: Need): string {
  return `${bitsText(rate)} at SER ${scientific(ser)}, $N_R$ = ${rxAntennas}, i.i.d. Rayleigh fading`;
}
