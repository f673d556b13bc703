import { fixed } from '../../charts/format';
import { countOf } from '../../model/countOf';
import { neededDb, type Candidate } from '../../runs/tradeoffs/candidates';
import { schemeName } from '../../settings/comparisons';
import { bearsOn } from '../../settings/relevance';
import { openInExplore, useStore } from '../../state/store';

export function designName({ settings }: Candidate): string {
  return schemeName(settings) + (bearsOn('dmin', settings) ? `, $d_min$ = ${settings.dmin}` : '');
}

export function hardware({ antennas, rfChains }: Pick<Candidate, 'antennas' | 'rfChains'>): string {
  return `${countOf(antennas, 'antenna')} and ${countOf(rfChains, 'RF chain')}`;
}

export function describeNeeded(candidate: Candidate): string {
  return `${fixed(neededDb(candidate))} dB ${candidate.simulatedDb === null ? 'by the union bound' : 'in simulation'}`;
}

/** With the level line at the need's SER, and a floor low enough to show it. */
export function openDesign({ settings }: Candidate): void {
  const { 'need-ser': level, floor } = useStore.getState().display;
  openInExplore(settings, {
    metric: 'ser',
    level,
    floor: Math.min(floor, Number((level / 10).toPrecision(1))),
  });
}
