import type { Constellation } from '../alphabets/constellation';
import { CosetGroups } from '../alphabets/cosetGroups';
import { CosetSymbols } from '../alphabets/cosetSymbols';
import { GridSymbols } from '../alphabets/gridSymbols';
import type { Symbols } from '../alphabets/symbols';
import { priorCostPerBit, type Conditions } from '../conditions';
import { factorising, type Detector, type Receiver } from '../detection/detector';
import { Effort } from '../detection/effort';
import { FlipSearch } from '../detection/flipSearch';
import { GridDetector } from '../detection/gridDetector';
import { listedDetector } from '../detection/listedDetector';
import { TriangularFactor } from '../detection/triangularFactor';
import { cosetRivals } from '../rivals/cosetRivals';
import { gridRivals } from '../rivals/gridRivals';
import { listedRivals } from '../rivals/listedRivals';
import type { Rivals } from '../rivals/rivals';
import type { Design, SymbolRule } from '../schemes/design';
import { Chernoff } from '../theory/chernoff';
import { ListedGeometry } from '../theory/listedGeometry';

/** All that the simulator sees of a design's symbols, whether they are listed or follow from a rule. */
export interface Alphabet {
  symbols: Symbols;
  /** For a channel matrix of `height` real rows. */
  receiver(height: number, snr: number, effort: Effort): Receiver;
  /** Given where the search reads so little of the triangular factor that it pays to draw it lazily. */
  lazyDetector?: (factor: TriangularFactor, snr: number, effort: Effort) => Detector;
  rivals(chernoff: Chernoff, effort: Effort): Rivals;
}

export function listedAlphabet(
  design: Design,
  constellation: Constellation,
  conditions: Conditions,
): Alphabet {
  const detector = (factor: TriangularFactor, snr: number, effort: Effort): Detector =>
    listedDetector(constellation, factor, snr, priorCostPerBit(conditions), effort);
  let geometry: ListedGeometry | undefined;
  return {
    symbols: constellation,
    receiver(height, snr, effort) {
      const factor = new TriangularFactor(height, constellation.dimensions);
      return factorising(factor, detector(factor, snr, effort), effort);
    },
    lazyDetector: detector,
    rivals(chernoff, effort) {
      geometry ??= new ListedGeometry(constellation, conditions.channel);
      return listedRivals(design, constellation, geometry, conditions, chernoff, effort);
    },
  };
}

export function implicitAlphabet(design: Design, rule: SymbolRule, conditions: Conditions): Alphabet {
  if ('coset' in rule) {
    const symbols = new CosetSymbols(new CosetGroups(design, rule.coset));
    const costPerBit = priorCostPerBit(conditions);
    return {
      symbols,
      receiver: (_, snr, effort) => new FlipSearch(symbols, snr, costPerBit, effort),
      rivals: (chernoff) => cosetRivals(symbols, costPerBit, chernoff),
    };
  }
  const symbols = new GridSymbols(rule.qamOrder, design.txAntennas);
  return {
    symbols,
    receiver(height, snr, effort) {
      const factor = new TriangularFactor(height, symbols.dimensions);
      return factorising(factor, new GridDetector(symbols, factor, snr, effort), effort);
    },
    rivals: (chernoff) => gridRivals(symbols, conditions.channel.estimationError > 0, chernoff),
  };
}
