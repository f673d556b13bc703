import { priorCostPerBit, snrPerAntenna, type Conditions } from '../conditions';
import type { ChannelUse } from '../replay/replayableRadio';
import type { Design } from '../schemes/design';
import { listedSymbols } from './neighbours';
import type { Sending } from './reception';

/** One symbol of a replayed message, with its own channel and noise. The symbol that wins it is always drawn. */
export function sendingOf(
  design: Design,
  conditions: Conditions,
  ebN0Db: number,
  { matrix, believed = matrix, noise, candidates }: ChannelUse & { believed?: Float64Array },
  sent: number,
): Sending {
  const symbols = listedSymbols(design);
  return {
    design,
    gains: { rxAntennas: conditions.rxAntennas, actual: matrix, believed },
    snr: snrPerAntenna(design, conditions, ebN0Db),
    costPerBit: priorCostPerBit(conditions),
    symbols,
    sent: symbols[sent],
    featured: symbols[candidates[0].symbol],
    noises: [noise],
  };
}
