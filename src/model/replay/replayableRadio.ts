import { addReceived, rankSymbols, type ScoredSymbol } from '../detection/denseDetector';
import { priorCostPerBit } from '../conditions';
import { WorkCounter } from '../detection/workCounter';
import { MatrixRadio } from '../simulation/matrixRadio';
import type { System } from '../simulation/system';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';

/** One symbol on its way to the receiver. Vectors and the columns of H hold real and imaginary parts side by side. */
export interface ChannelUse {
  matrix: Float64Array;
  /** The receiver's estimate of H. */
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
  private readonly snr: number;
  private readonly radio: MatrixRadio;
  private readonly streams: ReturnType<typeof streamsOf>;

  constructor(system: System, snr: number, seed: number) {
    this.system = system;
    this.snr = snr;
    const { conditions, channel } = system;
    const setup = {
      conditions,
      channel,
      alphabet: system.alphabet('listed'),
      snr,
      workCounter: new WorkCounter(),
    };
    this.radio = new MatrixRadio(setup, true);
    this.streams = streamsOf(`${seed} story`);
  }

  decide(symbol: number, position: number, frame: number): number {
    return this.radio.decide(symbol, this.draw(position, frame));
  }

  explain(symbol: number, position: number, frame: number): ChannelUse {
    const { radio, snr } = this;
    const { constellation, conditions } = this.system;
    this.draw(position, frame);
    const signal = new Float64Array(radio.noise.length);
    addReceived(constellation, radio.channelColumns, symbol, Math.sqrt(snr), signal);
    const received = signal.map((part, row) => part + radio.noise[row]);
    const candidates = rankSymbols(
      constellation,
      radio.estimateColumns,
      received,
      snr,
      priorCostPerBit(conditions),
    );
    return {
      matrix: radio.matrix.slice(),
      estimatedChannel: radio.estimate.slice(),
      signal,
      noise: radio.noise.slice(),
      received,
      candidates,
    };
  }

  private draw(position: number, frame: number): Random {
    this.radio.fade(
      new Random(this.streams(2 * (this.system.conditions.fading === 'frame' ? frame : position))),
    );
    const random = new Random(this.streams(2 * position + 1));
    random.fillComponents(this.radio.noise);
    return random;
  }
}
