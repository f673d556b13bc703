import { LRUCache } from 'lru-cache';
import { buildChannel } from '../channels/buildChannel';
import type { Channel, ChannelSpec } from '../channels/channel';
import { correlationModes } from '../channels/correlationModes';
import type { Conditions } from '../conditions';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { topRows, type Gains, type MovedGain } from './gains';

/** H is drawn with this many rows and cut short, so that a further receiver changes no other's gains. */
const ROWS = 64;

const recent = new LRUCache<string, Channel>({ max: 4 });
/** Most sliders leave the channel alone. Returning the same `Gains` object then keeps the caches that are keyed by it. */
const drawn = new LRUCache<string, Gains>({ max: 4 });

/** A correlated `Channel` draws in the eigenbasis of R_r. A picture needs the receive antennas themselves. */
function channelAtAntennas(spec: ChannelSpec): Channel {
  const channel = buildChannel(spec, ROWS);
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
  txAntennas: number,
  seed: number,
  draw: number,
  moved: readonly MovedGain[] = [],
): Gains {
  const drawKey = JSON.stringify([spec, rxAntennas, txAntennas, seed, draw, moved]);
  const known = drawn.get(drawKey);
  if (known) return known;
  const key = JSON.stringify(spec);
  const channel = recent.get(key) ?? channelAtAntennas(spec);
  recent.set(key, channel);
  const streams = streamsOf(`${seed} signal ${draw}`);
  const tall = new Float64Array(2 * ROWS * txAntennas);
  channel.draw(new Random(streams(0)), tall);
  for (const [antenna, ...gain] of moved) if (antenna < txAntennas) tall.set(gain, 2 * ROWS * antenna);
  const actual = topRows(tall, ROWS, rxAntennas);
  channel.addEstimationError?.(new Random(streams(1)), tall);
  const gains = { rxAntennas, actual, estimatedChannel: topRows(tall, ROWS, rxAntennas) };
  drawn.set(drawKey, gains);
  return gains;
}
