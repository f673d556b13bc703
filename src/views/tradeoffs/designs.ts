import type { Series } from '../../charts/drawing';
import { schemeLooks, type Look } from '../../charts/looks';
import { schemes, type SchemeKey, SCHEME_KEYS } from '../../model/schemes/schemes';
import { isRough, neededDb, type Candidate } from '../../runs/tradeoffs/candidate';
import { needOf } from '../../runs/tradeoffs/need';
import { limitsText } from '../../runs/tradeoffs/winners';
import { designName } from '../../settings/comparisons';
import { fixed } from '../../settings/format';
import { keepingIdle } from '../../settings/openedScene';
import { targetRateOf } from '../../settings/rates';

import { openInExplore } from '../../state/openDesign';
import { changeDisplay, useStore } from '../../state/store';
import { toggled } from '../controls/Check';

export function hardwareText({ antennas, load }: Candidate): string {
  return limitsText({ mostAntennas: antennas, mostChains: load.rfChains });
}

/** "SM with QPSK on 8 antennas and 1 RF chain" */
export function fullName(candidate: Candidate): string {
  return `${designName(candidate.settings)} on ${hardwareText(candidate)}`;
}

/** What stands before a design's figure. */
export function roughly(candidate: Candidate): string {
  return isRough(candidate) ? '≈ ' : '';
}

export function neededText(candidate: Candidate): string {
  return `${roughly(candidate)}${fixed(neededDb(candidate))} dB`;
}

/** Opens a design in Explore, with the level line at the need's and a floor low enough to show it; or with an ideal code, in Sweep's plane. */
export function openCandidate({ settings }: Candidate): void {
  const { settings: own, display } = useStore.getState();
  const level = display['need-level'];
  const opened = { ...keepingIdle(own, settings), ebn0: null };
  const { rate } = needOf(own, display);
  openInExplore({
    settings: opened,
    display: {
      // The design may carry more than was asked for, and the need stays what it was.
      'need-rate': targetRateOf(opened) === rate ? null : rate,
      ...(display['need-cost'] === 'joules' && { traffic: rate }),
      ...(display['need-code'] === 'ideal' && {
        view: 'sweep',
        vary: 'throughput',
        measure: 'needed',
        values: null,
      }),
      metric: display['need-metric'],
      level,
      floor: Math.min(display.floor, Number((level / 10).toPrecision(1))),
    },
  });
}

/** A series for each scheme that has a design. Its entry in the legend switches it for all the plots. */
export function schemeSeries(
  candidates: readonly Candidate[],
  hidden: readonly SchemeKey[],
  marksOf: (scheme: SchemeKey) => Omit<Series, 'name'>,
): Series[] {
  return SCHEME_KEYS.filter((scheme) => candidates.some(({ settings }) => settings.scheme === scheme)).map(
    (scheme) => ({
      ...marksOf(scheme),
      name: schemes[scheme].name,
      isOff: hidden.includes(scheme),
      onToggle: () => changeDisplay({ 'need-hide': toggled(SCHEME_KEYS, hidden, scheme) }),
    }),
  );
}

/** Pale enough for the figure in a cell to stay legible. */
export function cellLook(scheme: SchemeKey): Look {
  return { ...schemeLooks[scheme], dash: null, shade: 0.3 };
}

export function hiddenNote(hidden: readonly SchemeKey[]): string {
  return hidden.length > 0 ? ` Hidden: ${hidden.map((scheme) => schemes[scheme].name).join(', ')}.` : '';
}
