import { LRUCache } from 'lru-cache';
import { ifFeasible } from '../infeasible';
import type { Design, DesignSpec } from './design';
import { eeHssk } from './eeHssk';
import { gssk, ssk } from './gssk';
import { hssk } from './hssk';
import { qam } from './qam';
import { spatialModulation } from './spatialModulation';

export const schemes = { ssk, gssk, hssk, 'ee-hssk': eeHssk, qam, sm: spatialModulation };

export type SchemeKey = keyof typeof schemes;

export const SCHEME_KEYS = Object.keys(schemes) as SchemeKey[];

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

/** Whether `buildDesign` would succeed, at less cost where the scheme can tell. */
export function canBuild(spec: SchemeSpec): boolean {
  return ifFeasible(() => schemes[spec.scheme].check?.(spec) ?? buildDesign(spec)) !== null;
}
