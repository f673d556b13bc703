import { ergodicCapacity } from '../../model/information/shannon';
import { bitsText } from '../../settings/format';
import { WHY_NO_READING } from '../goal';
import { findInformation, symbolSnrOf } from '../information/information';
import { noResult, type MeasureDefinition } from './measure';
import { antennasForLimit, keptWithin } from './needed';
import { atEbN0Text, decodingText } from './words';

export const information: MeasureDefinition = {
  name: 'Mutual information',
  reads: () => ['sweep-ebn0', 'decoding'],
  async compute(context, settings, { decoding, 'sweep-ebn0': ebN0Db }) {
    const found = await findInformation(context, settings, ebN0Db, decoding);
    if (!found) return noResult(WHY_NO_READING.interrupted, true);
    const antennas = antennasForLimit(settings);
    const shannon = antennas && ergodicCapacity(...antennas, symbolSnrOf(settings, ebN0Db));
    return {
      result: keptWithin(found.information, 0, shannon ?? Infinity),
      note: null,
      isRough: found.isRough,
      shannon,
    };
  },
  extras: () => ['shannon'],
  better: 'more',
  scale: 'fromZero',
  axisLabel: () => 'Information (bits)',
  write: (value, more = 0) => bitsText(value, 2 + more),
  print: (value, more = 0) => value.toFixed(3 + more),
  words: () => ['', 'gets through'],
  explain: (context, noise, measured) => [
    atEbN0Text(context, noise),
    `Mutual information is the most bits per symbol that any code could get through, ${decodingText(context.decoding)}, to a receiver that ${measured.some(({ csi, coherence }) => csi > 0 || coherence !== null) ? 'has the noisy estimate of' : 'knows'} the channel.`,
    context.energy !== 'symbol' && '$E_b$ is per bit sent, and not per bit that gets through.',
    measured.some(({ fec }) => fec !== 'none') && 'Channel coding only leaves each symbol less energy.',
  ],
};
