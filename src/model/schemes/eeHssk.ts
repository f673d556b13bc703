import { mappings } from '../shaping/mappings';
import { onOffDesign } from './onOff';
import type { Scheme } from './scheme';
import { solveShaping, targetOf } from './solveShaping';

export const eeHssk: Scheme = {
  name: 'EE-HSSK',
  meaning: 'Energy-efficient HSSK: words with fewer antennas on are sent more often.',
  reads: ['nt', 'rf', 'dmin', 'rate', 'mapping', 'code'],
  check: solveShaping,
  build(spec) {
    const { code, spectrum, optimum } = solveShaping(spec);
    const mapping = mappings[spec.mapping](spectrum, optimum, spec.goal);
    const target = targetOf(spec, optimum, () => mapping);
    return {
      ...onOffDesign(spec.txAntennas, target, code, mapping.lengths),
      shaping: { code, spectrum, optimum, mapping },
    };
  },
};
