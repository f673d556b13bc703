import type { Design } from '../schemes/design';
import { buildChannel } from '../channels/buildChannel';
import type { Channel } from '../channels/channel';
import { constellationOf, type Constellation } from '../alphabets/constellation';
import type { Detector } from '../detection/detector';
import { priorCostPerBit, type Conditions } from '../conditions';
import { ScanDetector } from '../detection/scanDetector';
import { SphereDetector } from '../detection/sphereDetector';
import { buildTrie, type SymbolTrie } from '../detection/symbolTrie';
import type { TriangularFactor } from '../detection/triangularFactor';

/** All of a simulation that does not depend on Eb/N0, built once for a curve. */
export class System {
  readonly design: Design;
  readonly conditions: Conditions;
  readonly constellation: Constellation;
  readonly channel: Channel;
  /** Built on first use: a bound needs no detector. */
  private trie: SymbolTrie | undefined;

  constructor(design: Design, conditions: Conditions) {
    this.design = design;
    this.conditions = conditions;
    this.constellation = constellationOf(design);
    this.channel = buildChannel(conditions.channel, conditions.rxAntennas);
  }

  /** The search cannot prune where the factor has no row. With many such nodes, a plain scan is faster. */
  detector(factor: TriangularFactor, snr: number): Detector {
    const trie = (this.trie ??= buildTrie(this.constellation));
    let blindNodes = 1;
    for (let level = factor.rows; level < factor.columns; level++) blindNodes = trie.firstChild[blindNodes];
    const costPerBit = priorCostPerBit(this.conditions);
    return blindNodes > this.constellation.code.size / 4
      ? new ScanDetector(this.constellation, factor, snr, costPerBit)
      : new SphereDetector(trie, factor, snr, costPerBit);
  }
}
