import { LRUCache } from 'lru-cache';
import type { Design, DesignSpec } from './design';
import { eeHssk } from './eeHssk';
import { gssk, ssk } from './gssk';
import { hssk } from './hssk';
import { qam } from './qam';
import { spatialModulation } from './spatialModulation';

export const schemes = {
  ssk: { name: 'SSK', build: ssk },
  gssk: { name: 'GSSK', build: gssk },
  hssk: { name: 'HSSK', build: hssk },
  'ee-hssk': { name: 'EE-HSSK', build: eeHssk },
  qam: { name: 'QAM', build: qam },
  sm: { name: 'SM', build: spatialModulation },
};

export type SchemeKey = keyof typeof schemes;

export interface SchemeSpec extends DesignSpec {
  scheme: SchemeKey;
}

const recent = new LRUCache<string, Design>({ max: 64 });

/** Throws `Infeasible`. Several figures ask for the same design at once, so recent ones are kept. */
export function buildDesign(spec: SchemeSpec): Design {
  const key = JSON.stringify(spec);
  const design = recent.get(key) ?? schemes[spec.scheme].build(spec);
  recent.set(key, design);
  return design;
}
