import { priorCostPerBit, type Conditions } from '../conditions';
import { operatingPoint } from '../operatingPoint';
import type { ChannelUse } from '../replay/replayableRadio';
import type { Design } from '../schemes/design';
import { LIKELIEST, listSymbols, symbolAt } from './listedSymbols';
import type { Sending } from './reception';

/** One symbol of a replayed message, with its own channel and noise. The symbol that wins it is always drawn. */
export function sendingOf(
  design: Design,
  conditions: Conditions,
  ebN0Db: number,
  { matrix, estimatedChannel, noise, candidates }: ChannelUse,
  sent: number,
): Sending {
  const { snr, assumedNoise } = operatingPoint(design, conditions, ebN0Db);
  const rarer = candidates
    .filter(({ symbol }) => symbol >= LIKELIEST)
    .map(({ symbol }) => symbolAt(design, symbol));
  return {
    design,
    gains: { rxAntennas: conditions.rxAntennas, actual: matrix, estimatedChannel },
    snr,
    costPerBit: assumedNoise * priorCostPerBit(conditions),
    symbols: [...listSymbols(design), ...rarer],
    sent: symbolAt(design, sent),
    featured: symbolAt(design, candidates[0].symbol),
    noises: [noise],
  };
}
