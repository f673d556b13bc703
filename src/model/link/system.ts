import type { Design } from '../schemes/design';
import { buildChannel } from './channels/buildChannel';
import type { Channel } from './channels/channel';
import { constellationOf, type Constellation } from './constellation';
import type { Detector } from './detector';
import { priorCostPerBit, type LinkSpec } from './linkSpec';
import { ScanDetector } from './scanDetector';
import { SphereDetector } from './sphereDetector';
import { buildTrie, type SymbolTrie } from './symbolTrie';
import type { TriangularFactor } from './triangularFactor';

/** All of a simulation that does not depend on Eb/N0, built once for a curve. */
export class System {
  readonly design: Design;
  readonly link: LinkSpec;
  readonly constellation: Constellation;
  readonly channel: Channel;
  /** Built on first use: a bound needs no detector. */
  private trie: SymbolTrie | undefined;

  constructor(design: Design, link: LinkSpec) {
    this.design = design;
    this.link = link;
    this.constellation = constellationOf(design);
    this.channel = buildChannel(link.channel, link.rxAntennas);
  }

  /** The search cannot prune where the factor has no row. With many such nodes, a plain scan is faster. */
  detector(factor: TriangularFactor, snr: number): Detector {
    const trie = (this.trie ??= buildTrie(this.constellation));
    let blindNodes = 1;
    for (let level = factor.rows; level < factor.columns; level++) blindNodes = trie.firstChild[blindNodes];
    const costPerBit = priorCostPerBit(this.link);
    return blindNodes > this.constellation.code.size / 4
      ? new ScanDetector(this.constellation, factor, snr, costPerBit)
      : new SphereDetector(trie, factor, snr, costPerBit);
  }
}
