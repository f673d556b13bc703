import type { Constellation } from '../alphabets/constellation';
import { CosetGroups } from '../alphabets/cosetGroups';
import { CosetSymbols } from '../alphabets/cosetSymbols';
import { GridSymbols } from '../alphabets/gridSymbols';
import type { Symbols } from '../alphabets/symbols';
import { isEstimated } from '../channels/estimationError';
import { priorCostPerBit, type Conditions } from '../conditions';
import { withQrFactorisation, type TriangularDetector, type MatrixDetector } from '../detection/detector';
import type { WorkCounter } from '../detection/workCounter';
import { FlipSearch } from '../detection/flipSearch';
import { GridDetector } from '../detection/gridDetector';
import { listedDetector } from '../detection/listedDetector';
import { SparseDetector } from '../detection/sparseDetector';
import { TriangularFactor } from '../detection/triangularFactor';
import { cosetCompetitors } from '../competitors/cosetCompetitors';
import { gridCompetitors } from '../competitors/gridCompetitors';
import { listedCompetitors } from '../competitors/listedCompetitors';
import type { CompetitorProposal } from '../competitors/competitorProposal';
import type { Design, SymbolRule } from '../schemes/design';
import type { Chernoff } from '../theory/chernoff';
import { ListedGeometry } from '../theory/listedGeometry';

/** The simulator's view of a design's symbols, whether they are listed or follow from a rule. */
export interface Alphabet {
  symbols: Symbols;
  /** For a channel matrix of `height` real rows. */
  detector(height: number, snr: number, workCounter: WorkCounter): MatrixDetector;
  /** Given where the search works on the triangular factor itself, so that H need not be formed. */
  triangularDetector?: (
    factor: TriangularFactor,
    snr: number,
    workCounter: WorkCounter,
  ) => TriangularDetector;
  competitors(chernoff: Chernoff, workCounter: WorkCounter): CompetitorProposal;
}

/** Whether a `SparseDetector` is the faster, as for SM, GSM and QSM on many antennas. It cannot find a symbol of no energy. */
function suitsSparseDetector(
  { txAntennas, rfChains }: Design,
  constellation: Constellation,
  { rxAntennas }: Conditions,
): boolean {
  const { parts, dimensions, code } = constellation;
  const repaysGramMatrix = code.size * Math.min(rxAntennas, txAntennas) >= dimensions ** 2;
  return (
    parts === 2 &&
    txAntennas >= 16 * rfChains &&
    repaysGramMatrix &&
    code.lengthOf.every((_, symbol) => constellation.energyOf(symbol) > 0)
  );
}

export function listedAlphabet(
  design: Design,
  constellation: Constellation,
  conditions: Conditions,
): Alphabet {
  const detector = (factor: TriangularFactor, snr: number, workCounter: WorkCounter): TriangularDetector =>
    listedDetector(constellation, factor, snr, priorCostPerBit(conditions), workCounter);
  const isSparse = suitsSparseDetector(design, constellation, conditions);
  let geometry: ListedGeometry | undefined;
  return {
    symbols: constellation,
    detector(height, snr, workCounter) {
      if (isSparse) return new SparseDetector(constellation, snr, priorCostPerBit(conditions), workCounter);
      const factor = new TriangularFactor(height, constellation);
      return withQrFactorisation(factor, detector(factor, snr, workCounter), workCounter);
    },
    triangularDetector: isSparse ? undefined : detector,
    competitors(chernoff, workCounter) {
      geometry ??= new ListedGeometry(constellation, conditions.channel);
      return listedCompetitors(design, constellation, geometry, conditions, chernoff, workCounter);
    },
  };
}

export function implicitAlphabet(design: Design, rule: SymbolRule, conditions: Conditions): Alphabet {
  if ('coset' in rule) {
    const symbols = new CosetSymbols(new CosetGroups(design, rule.coset));
    const costPerBit = priorCostPerBit(conditions);
    return {
      symbols,
      detector: (height, snr, workCounter) => new FlipSearch(symbols, height, snr, costPerBit, workCounter),
      competitors: (chernoff) => cosetCompetitors(symbols, costPerBit, chernoff),
    };
  }
  const symbols = new GridSymbols(rule.qamOrder, design.txAntennas);
  return {
    symbols,
    detector(height, snr, workCounter) {
      const factor = new TriangularFactor(height, symbols);
      return withQrFactorisation(factor, new GridDetector(symbols, factor, snr, workCounter), workCounter);
    },
    triangularDetector: (factor, snr, workCounter) => new GridDetector(symbols, factor, snr, workCounter),
    competitors: (chernoff) => gridCompetitors(symbols, isEstimated(conditions.channel), chernoff),
  };
}
