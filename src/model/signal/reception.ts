import { constellationOf } from '../alphabets/constellation';
import { addReceived, denseDecider } from '../detection/denseDetector';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import type { Design } from '../schemes/design';
import { realColumns } from './gains';
import type { ListedSymbol } from './listedSymbols';
import { MOST_COMPETITORS, strongestCompetitors, type DecisionMetric } from './neighbours';
import { planeThrough, type Point } from './plane';
import type { Site } from './regions';

/** One symbol, sent several times over one channel. */
export interface Sending extends DecisionMetric {
  design: Design;
  /** The symbols among which competitors are sought, and the one that is sent. */
  symbols: readonly ListedSymbol[];
  sent: ListedSymbol;
  noises: readonly Float64Array[];
  /** A competitor that is drawn even if it is not among the strongest. */
  featured?: ListedSymbol;
}

export type ReceivedPoint = ListedSymbol & Site;

export interface Arrival {
  at: Point;
  decided: number;
  /** `hidden` is an error in favour of a symbol that is not drawn. */
  verdict: 'right' | 'wrong' | 'hidden';
}

/** What the receiver sees, in two dimensions. */
export interface Reception {
  /** Where the detector expects each drawn symbol. The sent one is first. */
  points: ReceivedPoint[];
  /** Where the sent symbol arrives without noise. Under estimation error this differs from where the detector expects it. */
  centre: Point;
  arrivals: Arrival[];
  /** How many symbols the detector chose from. */
  contenders: number;
}

const FEWEST_COMPETITORS = 8;
/** The multiplications that one decision may take, so that a cloud keeps up with a slider. */
const WORK_PER_DECISION = 6000;

/** Unit noise for each of `count` arrivals. */
export function drawNoises(count: number, rxAntennas: number, seed: number, draw: number): Float64Array[] {
  const random = new Random(streamsOf(`${seed} signal noise ${draw}`)(0));
  const noises = Array.from({ length: count }, () => new Float64Array(2 * rxAntennas));
  // Receiver by receiver, so that a further one changes no other's noise.
  for (let row = 0; row < 2 * rxAntennas; row++) for (const noise of noises) noise[row] = random.component();
  return noises;
}

/**
 * With one receive antenna, this is the complex plane with the nearest symbols. With more, it is the plane through
 * the sent point and its two strongest competitors. Noise across that plane adds the same to all three distances,
 * so the picture is exact for those three.
 */
export function receptionOf(sending: Sending): Reception {
  const { design, gains, snr, costPerBit, symbols, sent, noises, featured } = sending;
  const height = 2 * gains.rxAntennas;
  const affordable = Math.floor(WORK_PER_DECISION / (height * (sent.signal.antennas.length + 2)));
  const count = Math.max(FEWEST_COMPETITORS, Math.min(MOST_COMPETITORS, affordable));
  const competitors = strongestCompetitors(symbols, sent, sending, count);
  const ranked = [sent, featured ?? sent, ...competitors].filter(
    (each, i, all) => all.findIndex(({ symbol }) => symbol === each.symbol) === i,
  );

  const contenders = ranked.toSorted((a, b) => a.symbol - b.symbol);
  const constellation = constellationOf({
    ...design,
    size: BigInt(contenders.length),
    lengths: contenders.map(({ length }) => ({ length, count: 1n })),
    signals: () => contenders.map(({ signal }) => signal),
  });
  const [actual, estimatedChannel] = [gains.actual, gains.estimatedChannel].map((matrix) =>
    realColumns(matrix, gains.rxAntennas, constellation.parts),
  );
  function through(matrix: Float64Array, symbol: ListedSymbol): Float64Array {
    const vector = new Float64Array(height);
    addReceived(constellation, matrix, contenders.indexOf(symbol), Math.sqrt(snr), vector);
    return vector;
  }

  const drawn = gains.rxAntennas === 1 ? ranked : ranked.slice(0, 3);
  const expected = drawn.map((symbol) => through(estimatedChannel, symbol));
  const project =
    gains.rxAntennas === 1
      ? ([x, y]: Float64Array): Point => [x, y]
      : planeThrough(expected[0], expected.slice(1));
  const noiseless = through(actual, sent);
  const decide = denseDecider(constellation, estimatedChannel, height, snr, costPerBit);
  const received = new Float64Array(height);
  const arrivals = noises.map((noise): Arrival => {
    for (let row = 0; row < height; row++) received[row] = noiseless[row] + noise[row];
    const winner = contenders[decide(received)];
    const verdict = winner === sent ? 'right' : drawn.includes(winner) ? 'wrong' : 'hidden';
    return { at: project(received), decided: winner.symbol, verdict };
  });
  return {
    points: drawn.map((symbol, i) => ({
      ...symbol,
      at: project(expected[i]),
      prior: symbol.length * costPerBit,
    })),
    centre: project(noiseless),
    arrivals,
    contenders: contenders.length,
  };
}
