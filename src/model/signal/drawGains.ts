import { buildChannel } from '../channels/buildChannel';
import type { Channel, ChannelSpec } from '../channels/channel';
import { correlationModes } from '../channels/correlationModes';
import { addEstimationError } from '../channels/estimationError';
import type { Conditions } from '../conditions';
import { memoised } from '../memoise';
import type { OperatingPoint } from '../operatingPoint';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { topRows, type Gains, type MovedGain } from './gains';

/** H is drawn with this many rows and cut short, so that a further receiver changes no other's gains. */
const ROWS = 64;

const recent = memoised<Channel>(4);
/** Most sliders leave the channel alone. Returning the same `Gains` object then keeps the caches that are keyed by it. */
const drawn = memoised<Gains>(4);

/** A correlated `Channel` draws in the eigenbasis of R_r. A picture needs the receive antennas themselves. */
function channelAtAntennas(spec: ChannelSpec): Channel {
  const channel = buildChannel({ ...spec, isAlamouti: false }, ROWS);
  if (spec.rxCorrelation === 0) return channel;
  const modes = correlationModes(ROWS, spec.rxCorrelation);
  return {
    ...channel,
    draw(random, matrix) {
      channel.draw(random, matrix);
      const turned = matrix.map((_, at) => {
        const first = at - (at % (2 * ROWS)) + (at % 2);
        return modes.reduce(
          (sum, { vector }, mode) => sum + vector[(at >> 1) % ROWS] * matrix[first + 2 * mode],
          0,
        );
      });
      matrix.set(turned);
    },
  };
}

/** The channel numbered `draw`. A moved gain keeps its estimation error. */
export function drawGains(
  { channel: spec, rxAntennas }: Conditions,
  { estimationError, shrinkage }: Pick<OperatingPoint, 'estimationError' | 'shrinkage'>,
  txAntennas: number,
  seed: number,
  draw: number,
  moved: readonly MovedGain[] = [],
): Gains {
  const drawKey = JSON.stringify([
    spec,
    estimationError,
    shrinkage,
    rxAntennas,
    txAntennas,
    seed,
    draw,
    moved,
  ]);
  return drawn(drawKey, () => {
    const key = JSON.stringify(spec);
    const channel = recent(key, () => channelAtAntennas(spec));
    const streams = streamsOf(`${seed} signal ${draw}`);
    // The columns of Alamouti's two antennas, one after the other, are the branches of its one stream.
    const periods = spec.isAlamouti ? 2 : 1;
    const tall = new Float64Array(2 * ROWS * txAntennas * periods);
    channel.draw(new Random(streams(0)), tall);
    for (const [antenna, ...gain] of moved) if (antenna < txAntennas) tall.set(gain, 2 * ROWS * antenna);
    const actual = topRows(tall, ROWS, rxAntennas / periods);
    if (estimationError > 0) addEstimationError(new Random(streams(1)), tall, estimationError);
    const estimatedChannel = topRows(tall, ROWS, rxAntennas / periods).map((part) => shrinkage * part);
    const gains = { rxAntennas, actual, estimatedChannel };
    return gains;
  });
}
