import { sizeOf, upToWeight } from '../codes/code';
import { greatestPrefixRate } from '../shaping/guaranteed';
import { optimumForPower, optimumForRate, requireTwoWords, tooFewSymbols } from '../shaping/optimum';
import { chooseCode } from './chooseCode';
import type { DesignSpec, Shaping } from './design';

/** The design problem solved, before any bits are mapped. */
export function solveShaping(spec: DesignSpec): Omit<Shaping, 'mapping'> {
  const { goal } = spec;
  return chooseCode(
    spec,
    (code) => {
      const spectrum = upToWeight(code.spectrum, spec.rfChains);
      if ('power' in goal) return { code, spectrum, optimum: optimumForPower(spectrum, goal.power) };
      requireTwoWords(spectrum);
      // Checked per code, so that the best code is the best of those the mapping can use.
      const reach = spec.mapping === 'guaranteed' ? greatestPrefixRate(sizeOf(spectrum)) : Infinity;
      if (goal.rate > reach) throw tooFewSymbols(sizeOf(spectrum), reach, ' with a prefix code');
      return { code, spectrum, optimum: optimumForRate(spectrum, goal.rate) };
    },
    ({ optimum }) => ('power' in goal ? -optimum.rate : optimum.power),
  );
}
