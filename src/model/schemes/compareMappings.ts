import { ifFeasible } from '../infeasible';
import { mappings, type MappingName } from '../shaping/mappings';
import { penaltyDb } from '../shaping/optimum';
import { buildDesign, isShapedByEnergy, type SchemeSpec } from './schemes';

export interface MappingResult {
  mapping: MappingName;
  rate: number;
  power: number;
  /** How far the mapping's power lies above the least possible at the rate that it achieves. */
  penaltyDb: number;
}

/** The result of each mapping for a shaped design, or else for EE-HSSK. A mapping that cannot reach the rate is left out. */
export function compareMappings(spec: SchemeSpec): MappingResult[] {
  return (Object.keys(mappings) as MappingName[]).flatMap((mapping) => {
    const design = ifFeasible(() =>
      buildDesign({ ...spec, scheme: isShapedByEnergy(spec) ? spec.scheme : 'ee-hssk', mapping }),
    );
    if (!design?.shaping) return [];
    return [
      {
        mapping,
        rate: design.rate,
        power: design.power,
        penaltyDb: penaltyDb(design.shaping.spectrum, design),
      },
    ];
  });
}
