import { addReceived, rankSymbols, type ScoredSymbol } from '../detection/denseDetector';
import { priorCostPerBit } from '../conditions';
import { WorkCounter } from '../detection/workCounter';
import { operatingPoint, withDrawnEstimate, type OperatingPoint } from '../operatingPoint';
import { MatrixRadio } from '../simulation/matrixRadio';
import type { System } from '../simulation/system';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';

/** One symbol on its way to the receiver. Vectors and the columns of H hold real and imaginary parts side by side. */
export interface ChannelUse {
  matrix: Float64Array;
  /** What the detector takes H to be. */
  estimatedChannel: Float64Array;
  signal: Float64Array;
  noise: Float64Array;
  received: Float64Array;
  /** Best first. */
  candidates: ScoredSymbol[];
}

/** Gives every place in a message its own random stream, so that any symbol can be sent again exactly as it was. */
export class ReplayableRadio {
  readonly system: System;
  private readonly point: OperatingPoint;
  private readonly radio: MatrixRadio;
  private readonly streams: ReturnType<typeof streamsOf>;

  constructor(system: System, ebN0Db: number, seed: number) {
    this.system = system;
    const { design, conditions, channel } = system;
    this.point = operatingPoint(design, conditions, ebN0Db);
    const setup = {
      ...withDrawnEstimate(this.point),
      conditions,
      channel,
      alphabet: system.alphabet('listed'),
      workCounter: new WorkCounter(),
    };
    this.radio = new MatrixRadio(setup, true);
    this.streams = streamsOf(`${seed} story`);
  }

  decide(symbol: number, position: number, frame: number): number {
    return this.radio.send(symbol, this.fade(position, frame));
  }

  explain(symbol: number, position: number, frame: number): ChannelUse {
    const { radio } = this;
    const { snr, shrinkage, assumedNoise } = this.point;
    const { constellation, conditions } = this.system;
    this.fade(position, frame).fillComponents(radio.noise);
    const signal = new Float64Array(radio.noise.length);
    addReceived(constellation, radio.channelColumns, symbol, Math.sqrt(snr), signal);
    const received = signal.map((part, row) => part + radio.noise[row]);
    const candidates = rankSymbols(
      constellation,
      radio.estimateColumns,
      received,
      snr * shrinkage * shrinkage,
      assumedNoise * priorCostPerBit(conditions),
    ).map(({ symbol: candidate, distance, prior }) => ({
      symbol: candidate,
      distance: distance / assumedNoise,
      prior: prior / assumedNoise,
    }));
    return {
      matrix: radio.matrix.slice(),
      estimatedChannel: radio.estimate.map((part) => shrinkage * part),
      signal,
      noise: radio.noise.slice(),
      received,
      candidates,
    };
  }

  /** Draws the channel of a place, and returns the stream of its noise. */
  private fade(position: number, frame: number): Random {
    this.radio.fade(
      new Random(this.streams(2 * (this.system.conditions.fading === 'frame' ? frame : position))),
    );
    return new Random(this.streams(2 * position + 1));
  }
}
