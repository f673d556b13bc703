import { mappings } from '../shaping/mappings';
import { onOffDesign } from './onOff';
import type { Scheme } from './scheme';
import { solveShaping } from './solveShaping';
import { targetRate } from './targetRate';

export const eeHssk: Scheme = {
  name: 'EE-HSSK',
  meaning: 'Energy-efficient HSSK: words with fewer antennas on are sent more often.',
  reads: ['nt', 'rf', 'dmin', 'rate', 'mapping', 'code'],
  check: solveShaping,
  build(spec) {
    const { code, spectrum, optimum } = solveShaping(spec);
    const target = targetRate(spec);
    const mapping = mappings[spec.mapping](spectrum, optimum, target);
    return {
      ...onOffDesign(spec.txAntennas, target, code, mapping.lengths),
      shaping: { code, spectrum, optimum, mapping },
    };
  },
};
