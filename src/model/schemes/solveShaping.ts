import { sizeOf, upToWeight, type Code, type Spectrum } from '../codes/code';
import { greatestPrefixRate } from '../shaping/guaranteed';
import {
  optimumForPower,
  optimumForRate,
  requireTwoWords,
  tooFewSymbols,
  type Optimum,
} from '../shaping/optimum';
import { chooseCode } from './chooseCode';
import type { DesignSpec } from './design';

/** The optimum that meets a spec's goal on some classes of symbols. */
export function optimumFor(spectrum: Spectrum, { goal, mapping }: DesignSpec): Optimum {
  if ('power' in goal) return optimumForPower(spectrum, goal.power);
  requireTwoWords(spectrum);
  // Checked here, so that the best code is the best of those that the mapping can use.
  const reach = mapping === 'guaranteed' ? greatestPrefixRate(sizeOf(spectrum)) : Infinity;
  if (goal.rate > reach) throw tooFewSymbols(sizeOf(spectrum), reach, ' with a prefix code');
  return optimumForRate(spectrum, goal.rate);
}

/** EE-HSSK's design problem solved, before any bits are mapped. */
export function solveShaping(spec: DesignSpec): { code: Code; spectrum: Spectrum; optimum: Optimum } {
  return chooseCode(
    spec,
    (code) => {
      const spectrum = upToWeight(code.spectrum, spec.rfChains);
      return { code, spectrum, optimum: optimumFor(spectrum, spec) };
    },
    ({ optimum }) => ('power' in spec.goal ? -optimum.rate : optimum.power),
  );
}
