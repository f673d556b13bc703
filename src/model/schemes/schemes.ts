import { ifFeasible } from '../infeasible';
import { memoised } from '../memoise';
import { alamouti } from './alamouti';
import { custom } from './custom';
import type { Design, DesignSpec } from './design';
import { eeHssk } from './eeHssk';
import { gsm } from './gsm';
import { gssk, ssk } from './gssk';
import { hssk } from './hssk';
import { parseSymbols } from './parseSymbols';
import { qam } from './qam';
import { qsm } from './qsm';
import { shapeByEnergy } from './shapeByEnergy';
import { spatialModulation } from './spatialModulation';

export const schemes = {
  ssk,
  gssk,
  hssk,
  'ee-hssk': eeHssk,
  qam,
  sm: spatialModulation,
  gsm,
  qsm,
  alamouti,
  custom,
};

export type SchemeKey = keyof typeof schemes;

export const SCHEME_KEYS = Object.keys(schemes) as SchemeKey[];

export interface SchemeSpec extends DesignSpec {
  scheme: SchemeKey;
}

/** Whether `shaping=energy` is on, and is one of the settings that the scheme reads. */
export function isShapedByEnergy({ scheme, shaping }: Pick<SchemeSpec, 'scheme' | 'shaping'>): boolean {
  return shaping === 'energy' && schemes[scheme].reads.includes('shaping');
}

export function keyOfSpec(spec: SchemeSpec): string {
  return JSON.stringify({ ...spec, symbols: spec.symbols && parseSymbols(spec.symbols).digest });
}

function build(spec: SchemeSpec): Design {
  const design = schemes[spec.scheme].build(spec);
  return isShapedByEnergy(spec) ? shapeByEnergy(design, spec) : design;
}

const recent = memoised<Design>(64);

/** Throws `Infeasible`. Several figures ask for the same design at once, so recent ones are kept. */
export function buildDesign(spec: SchemeSpec): Design {
  return recent(keyOfSpec(spec), () => build(spec));
}

/** Whether `buildDesign` would succeed, at less cost where the scheme can tell. */
export function canBuild(spec: SchemeSpec): boolean {
  return ifFeasible(() => schemes[spec.scheme].check?.(spec) ?? buildDesign(spec)) !== null;
}
