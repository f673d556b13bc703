import type { Spectrum } from '../codes/code';
import { countOf, withCommas } from '../countOf';
import { NoAlphabet } from '../infeasible';
import { mappings } from '../shaping/mappings';
import type { Design, DesignSpec, Signal } from './design';
import { energyOf, listedDesign } from './listedDesign';
import { optimumFor, targetOf } from './solveShaping';

export const MOST_SHAPED_SYMBOLS = 4096;
/** Energies this close, relatively, are one class: 0.7071 is meant as 1/√2. */
const SAME_ENERGY = 1e-4;
/** Energies are scaled to at most this, because the guaranteed mapping's tolerances assume counts of antennas. */
const HEAVIEST_WEIGHT = 64;

/** Classes of equal energy, lightest first. Within a class, symbols keep their order. */
function byEnergy(signals: readonly Signal[]): { weight: number; members: Signal[] }[] {
  const energies = signals.map(energyOf);
  const classes: number[][] = [];
  for (const symbol of [...energies.keys()].toSorted((a, b) => energies[a] - energies[b])) {
    const last = classes.at(-1);
    if (last && energies[symbol] <= energies[last[0]] * (1 + SAME_ENERGY)) last.push(symbol);
    else classes.push([symbol]);
  }
  return classes.map((symbols) => ({
    weight: Number(
      (symbols.reduce((sum, symbol) => sum + energies[symbol], 0) / symbols.length).toPrecision(12),
    ),
    members: symbols.toSorted((a, b) => a - b).map((symbol) => signals[symbol]),
  }));
}

function spectrumOf(classes: ReturnType<typeof byEnergy>): Spectrum {
  return classes.map(({ weight, members }) => ({ weight, count: BigInt(members.length) }));
}

/** The classes of equal energy in a design that is not shaped. */
export function energyClasses(plain: Design): Spectrum {
  return spectrumOf(byEnergy(plain.signals(Number(plain.size))));
}

/** The paper's optimum and mappings on another scheme's symbols, with P ∝ β^‖x‖². */
export function shapeByEnergy(plain: Design, spec: DesignSpec): Design {
  if (plain.size > MOST_SHAPED_SYMBOLS)
    throw new NoAlphabet(
      `shaping takes at most ${countOf(MOST_SHAPED_SYMBOLS, 'symbol')}, and there are ${withCommas.format(plain.size)}`,
    );
  const classes = byEnergy(plain.signals(Number(plain.size)));
  const spectrum = spectrumOf(classes);
  const optimum = optimumFor(spectrum, spec);
  const scale = plain.isOnOff ? 1 : HEAVIEST_WEIGHT / spectrum[spectrum.length - 1].weight;
  const scaled = spectrum.map(({ weight, count }) => ({ weight: weight * scale, count }));
  // Scaling rounds, and must not put a code that just meets a power limit beyond it.
  const goal = 'rate' in spec.goal ? spec.goal : { power: spec.goal.power * scale * (1 + 1e-13) };
  const mapping = mappings[spec.mapping](scaled, optimum, goal);
  const signals = classes.flatMap(({ members }) => members);
  const weights = classes.flatMap(({ weight, members }) => members.map(() => weight));
  return {
    ...listedDesign(plain.txAntennas, signals, weights, mapping.lengths),
    sharesModulator: plain.sharesModulator,
    targetRate: targetOf(spec, optimum, () => mapping),
    shaping: { code: null, spectrum, optimum, mapping },
  };
}
