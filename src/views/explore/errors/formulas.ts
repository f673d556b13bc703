import type { Look } from '../../../charts/looks';
import type { FormulaName } from '../../../model/theory/bounds';

export const THEORIES: Record<FormulaName, { name: string; dash: string }> = {
  union: { name: 'Union bound', dash: '' },
  pep: { name: 'Nearest pair’s PEP', dash: '9 2' },
  chernoff: { name: 'Chernoff bound', dash: '1 2' },
  eq7: { name: '(7), as printed', dash: '4 4' },
  eq8: { name: '(8), as printed', dash: '6 2 1 2' },
};

export function theoryLook(name: FormulaName, colour: Look['colour']): Look {
  return { colour, shape: null, dash: THEORIES[name].dash, width: 1 };
}
