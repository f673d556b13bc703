import { ifFeasible } from '../model/infeasible';
import { wholeBits } from '../model/schemes/eeHssk';
import { buildDesign, schemes, type SchemeKey } from '../model/schemes/schemes';
import { Refusal } from './refusal';
import { resolve, type Settings } from './settings';
import { schemeSpecOf } from './specs';

const MOST_BITS_PER_POINT = 10;
export const MOST_STREAMS = 4;

/** The QAM order that carries `bits` on `streams` antennas, or null where it would pass 1024. */
export function orderFor(bits: number, streams: number): number | null {
  const each = Math.max(1, Math.ceil(bits / streams));
  return each <= MOST_BITS_PER_POINT ? 2 ** each : null;
}

/** The settings of another scheme at the same target, rounded up to whole bits. Throws a `Refusal`. */
export function comparisonOf(settings: Settings, scheme: SchemeKey): Settings {
  if (scheme === settings.scheme) return settings;
  const hasOwnRate = settings.scheme === 'qam' || settings.scheme === 'sm';
  const base = hasOwnRate
    ? {
        ...settings,
        rate: ifFeasible(() => buildDesign(schemeSpecOf(settings)).rate) ?? settings.rate,
        power: null,
      }
    : settings;
  if (scheme !== 'qam' && scheme !== 'sm') return { ...base, scheme };
  const bits = ifFeasible(() => wholeBits(schemeSpecOf(base)));
  if (bits === null) throw new Refusal('the power limit gives no rate to compare at.');
  const pointBits = scheme === 'sm' ? bits - Math.floor(Math.log2(settings.nt)) : bits;
  for (let streams = 1; streams <= (scheme === 'sm' ? 1 : MOST_STREAMS); streams++) {
    const order = orderFor(pointBits, streams);
    if (order !== null) return { ...base, scheme, order, streams };
  }
  throw new Refusal(`${bits} bits would need more than 1024-QAM.`);
}

/** "GSSK", "16-QAM", "2×8-QAM", "SM 4-QAM". */
export function schemeName(settings: Settings): string {
  const { scheme, order, streams } = resolve(settings);
  if (scheme === 'qam') return `${streams > 1 ? `${streams}×` : ''}${order}-QAM`;
  return scheme === 'sm' ? `SM ${order}-QAM` : schemes[scheme].name;
}
