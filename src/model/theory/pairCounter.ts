import type { ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { isRayleigh } from '../channels/fadingEffects';
import type { PairGeometry } from './pairGeometry';

/** Ordered pairs of symbols that are alike for every bound. */
export interface PairClass extends PairGeometry {
  sentLength: number;
  competitorLength: number;
  pairs: number;
}

const FLOAT = new Float32Array(1);
const FLOAT_BITS = new Uint32Array(FLOAT.buffer);

/**
 * Sorts pairs into classes, by the parts of their geometry that matter on this channel. Values within 1/4,096 of each other share a class,
 * which takes their mean, so a bound is off by the square of that. Where no bound holds, within 1/16 is enough.
 */
export class PairCounter {
  private readonly droppedBits: number;
  private readonly tracksEnergy: boolean;
  private readonly tracksCross: boolean;
  private readonly hasLineOfSight: boolean;
  private readonly tables = new Map<number, Map<number, PairClass>>();

  constructor(channel: ChannelSpec) {
    this.droppedBits = isRayleigh(channel) ? 11 : 19;
    this.tracksEnergy = isEstimated(channel);
    this.tracksCross = channel.fixedError > 0;
    this.hasLineOfSight = channel.riceFactor > 0;
  }

  add(geometry: PairGeometry, sentLength: number, competitorLength: number, pairs: number): void {
    const { tracksCross } = this;
    const sumSquared = this.hasLineOfSight ? geometry.sumSquared : 0;
    const energy = this.tracksEnergy ? geometry.energy : 0;
    const crossReal = tracksCross ? geometry.crossReal : 0;
    const crossImag = tracksCross ? Math.abs(geometry.crossImag) : 0;
    const tableKey = this.keyOf(sentLength, energy, crossImag);
    let table = this.tables.get(tableKey);
    if (!table) this.tables.set(tableKey, (table = new Map()));
    const key = this.keyOf(competitorLength, geometry.distanceSquared, sumSquared + crossReal);
    const known = table.get(key);
    if (!known)
      return void table.set(key, {
        distanceSquared: geometry.distanceSquared,
        sumSquared,
        energy,
        crossReal,
        crossImag,
        sentLength,
        competitorLength,
        pairs,
      });
    const share = pairs / (known.pairs += pairs);
    known.distanceSquared += share * (geometry.distanceSquared - known.distanceSquared);
    known.sumSquared += share * (sumSquared - known.sumSquared);
    known.energy += share * (energy - known.energy);
    known.crossReal += share * (crossReal - known.crossReal);
    known.crossImag += share * (crossImag - known.crossImag);
  }

  get classes(): PairClass[] {
    return [...this.tables.values()].flatMap((table) => [...table.values()]);
  }

  /** Twelve bits for the length, twenty for a value that is not negative, and twenty-one for one that may be. */
  private keyOf(length: number, value: number, signed: number): number {
    return length + 2 ** 12 * (this.levelOf(value) + 2 ** 20 * this.levelOf(signed));
  }

  private levelOf(value: number): number {
    FLOAT[0] = value;
    return FLOAT_BITS[0] >>> this.droppedBits;
  }
}
