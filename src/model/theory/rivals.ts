import { LRUCache } from 'lru-cache';
import { addSymbol, dotSymbol, type Constellation } from '../alphabets/constellation';
import type { System } from '../simulation/system';
import type { Random } from '../random/random';
import type { Design } from '../schemes/design';
import { correlate, measure, type PairGeometry } from './pairGeometry';

/** One symbol's rivals, counted by class. */
export interface RivalRow {
  classes: Int32Array;
  counts: Int32Array;
}

/** Real-valued geometry is binned on a logarithmic scale from 2^−12 to 2^16; level 0 is zero. */
const LEVELS_PER_OCTAVE = 16;
const LOWEST_OCTAVE = -12;
const LEVELS = 28 * LEVELS_PER_OCTAVE;

function toLevel(value: number): number {
  return value < 1e-9 ? 0 : Math.max(1, Math.round((Math.log2(value) - LOWEST_OCTAVE) * LEVELS_PER_OCTAVE));
}

function fromLevel(level: number): number {
  return level === 0 ? 0 : 2 ** (level / LEVELS_PER_OCTAVE + LOWEST_OCTAVE);
}

const MOST_OWN_ROWS = 512;

function standIns({ size, groups }: Design): Int32Array {
  const symbols = new Int32Array(Number(size));
  if (size <= MOST_OWN_ROWS) return symbols.map((_, symbol) => symbol);
  let first = 0;
  for (const { count } of groups) symbols.fill(first, first, (first += Number(count)));
  return symbols;
}

/**
 * Sorts each symbol's rivals into classes of one geometry and one codeword length. A row is computed
 * when first needed and serves every Eb/N0, so no table of all pairs ever exists. Geometry is the exact
 * squared distance unless a line of sight or transmit correlation makes it real-valued.
 */
export class Rivals {
  /** By symbol: one whose row is much like its own. A large design shares one in each run, to spare rows. */
  readonly standIn: Int32Array;
  private classified = -1;
  private readonly constellation: Constellation;
  private readonly txCorrelation: number;
  private readonly seesOffset: boolean;
  private readonly isBinned: boolean;
  private readonly lengthClasses: number;
  private readonly own: { spread: Float64Array; sumReal: Float64Array; sumImaginary: Float64Array };
  private readonly vector: Float64Array;
  private readonly correlated: Float64Array;
  private readonly classOfRival: Int32Array;
  private readonly histogram: Int32Array;
  private readonly rows = new LRUCache<number, RivalRow>({
    maxSize: 2_000_000,
    sizeCalculation: (row) => row.classes.length + 32,
  });

  constructor({ design, constellation, conditions }: System) {
    const { code, dimensions, parts } = constellation;
    this.standIn = standIns(design);
    this.constellation = constellation;
    this.txCorrelation = conditions.channel.txCorrelation;
    this.seesOffset = conditions.channel.riceFactor > 0;
    this.isBinned = this.seesOffset || this.txCorrelation > 0;
    this.lengthClasses = code.classLengths.length;
    this.vector = new Float64Array(dimensions);
    this.correlated = new Float64Array(dimensions);
    this.classOfRival = new Int32Array(code.size);
    const perSymbol = (): Float64Array => new Float64Array(code.size);
    this.own = { spread: perSymbol(), sumReal: perSymbol(), sumImaginary: perSymbol() };
    let widest = 0;
    for (let symbol = 0; symbol < code.size; symbol++) {
      this.load(symbol);
      const { spread, sumReal, sumImaginary } = measure(this.vector, this.correlated, parts);
      this.own.spread[symbol] = spread;
      this.own.sumReal[symbol] = sumReal;
      this.own.sumImaginary[symbol] = sumImaginary;
      widest = Math.max(widest, 4 * spread);
    }
    const geometries = this.isBinned ? LEVELS * (this.seesOffset ? LEVELS : 1) : widest + 1;
    this.histogram = new Int32Array(geometries * this.lengthClasses);
  }

  geometryOf(rivalClass: number): number {
    return Math.floor(rivalClass / this.lengthClasses);
  }

  lengthOf(rivalClass: number): number {
    return this.constellation.code.classLengths[rivalClass % this.lengthClasses];
  }

  describe(geometry: number): PairGeometry {
    if (!this.isBinned) return { spread: geometry, offset: 0 };
    return { spread: fromLevel(geometry % LEVELS), offset: fromLevel(Math.floor(geometry / LEVELS)) };
  }

  rowOf(sent: number): RivalRow {
    let row = this.rows.get(sent);
    if (!row) this.rows.set(sent, (row = this.countRow(sent)));
    return row;
  }

  /** A row without keeping it, for a caller that passes through all of them once. */
  countRow(sent: number): RivalRow {
    const { histogram } = this;
    const classOfRival = this.classify(sent);
    const seen: number[] = [];
    for (let rival = 0; rival < classOfRival.length; rival++) {
      if (rival !== sent && histogram[classOfRival[rival]]++ === 0) seen.push(classOfRival[rival]);
    }
    const classes = new Int32Array(seen).toSorted();
    const counts = classes.map((rivalClass) => histogram[rivalClass]);
    for (const rivalClass of seen) histogram[rivalClass] = 0;
    return { classes, counts };
  }

  /** One of a class's members, each as likely as any other. */
  pick(sent: number, rivalClass: number, random: Random): number {
    const { classes, counts } = this.rowOf(sent);
    const classOfRival = this.classify(sent);
    let rival = -1;
    for (let skip = Math.floor(random.uniform() * counts[classes.indexOf(rivalClass)]); skip >= 0; skip--) {
      rival = classOfRival.indexOf(rivalClass, rival + 1);
    }
    return rival;
  }

  private load(symbol: number): void {
    this.vector.fill(0);
    addSymbol(this.constellation, symbol, 1, this.vector);
    correlate(this.vector, this.constellation.parts, this.txCorrelation, this.correlated);
  }

  private classify(sent: number): Int32Array {
    const { constellation, classOfRival, correlated, lengthClasses, isBinned, own } = this;
    const { classOf } = constellation.code;
    if (sent === this.classified) return classOfRival;
    this.classified = sent;
    this.load(sent);
    for (let rival = 0; rival < classOfRival.length; rival++) {
      const spread = own.spread[sent] + own.spread[rival] - 2 * dotSymbol(constellation, rival, correlated);
      const geometry = isBinned ? toLevel(spread) + LEVELS * this.offsetLevel(sent, rival) : spread;
      classOfRival[rival] = geometry * lengthClasses + classOf[rival];
    }
    classOfRival[sent] = -1;
    return classOfRival;
  }

  private offsetLevel(sent: number, rival: number): number {
    if (!this.seesOffset) return 0;
    const { sumReal, sumImaginary } = this.own;
    return toLevel((sumReal[sent] - sumReal[rival]) ** 2 + (sumImaginary[sent] - sumImaginary[rival]) ** 2);
  }
}
