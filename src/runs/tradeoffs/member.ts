import { framedRate } from '../../model/framing';
import { ifFeasible } from '../../model/infeasible';
import type { Design } from '../../model/schemes/design';
import { buildDesign } from '../../model/schemes/schemes';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { conditionsOf, schemeSpecOf } from '../../settings/specs';

export interface Member {
  settings: Settings;
  design: Design;
}

export function memberOf(settings: Settings): Member | null {
  const design = ifFeasible(() => buildDesign(schemeSpecOf(settings)));
  return design && { settings, design };
}

/** At one distance, the Eb/N0 that a design needs is about in proportion to this. Borrowed bits are charged. */
export function powerPerBit({ settings, design }: Member): number {
  return design.power / framedRate(design, conditionsOf(settings));
}

export function leastPowerPerBit(members: readonly Member[]): number {
  return Math.min(...members.map(powerPerBit));
}

/** Whether the channel makes a design's antennas look alike, so that power per bit says less about what it needs. */
export function looksAlike(settings: Settings): boolean {
  return affects('nt', settings) && (settings.rice > 0 || settings.txcorr > 0);
}

/** The factor in power per bit that fewer slips, or symbols that suit the channel better, may make up for. */
export const POWER_SLACK = 1.1;
