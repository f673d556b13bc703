import { sizeOf, upToWeight } from '../codes/code';
import { greatestPrefixRate } from '../shaping/guaranteed';
import { mappings } from '../shaping/mappings';
import { optimumForPower, optimumForRate, requireTwoWords, tooFewSymbols } from '../shaping/optimum';
import { chooseCode } from './chooseCode';
import type { Design, DesignSpec, Shaping } from './design';
import { onOffDesign } from './onOff';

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

/** The target m: as given, or the rate that the power limit allows. */
export function targetRate(spec: DesignSpec): number {
  return 'rate' in spec.goal ? spec.goal.rate : solveShaping(spec).optimum.rate;
}

/** The target for a scheme that carries whole bits. */
export function wholeBits(spec: DesignSpec): number {
  return Math.ceil(targetRate(spec) - 1e-9);
}

export function eeHssk(spec: DesignSpec): Design {
  const { code, spectrum, optimum } = solveShaping(spec);
  const target = 'rate' in spec.goal ? spec.goal.rate : optimum.rate;
  const mapping = mappings[spec.mapping](spectrum, optimum, target);
  return {
    ...onOffDesign(spec.txAntennas, target, code, mapping.lengths),
    shaping: { code, spectrum, optimum, mapping },
  };
}
