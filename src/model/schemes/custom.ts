import { NoAlphabet } from '../infeasible';
import { balancedLengths } from '../shaping/guaranteed';
import { listedDesign } from './listedDesign';
import { parseSymbols } from './parseSymbols';
import type { Scheme } from './scheme';

export const custom: Scheme = {
  name: 'Custom',
  meaning: 'Your own alphabet: any symbols, of antennas that are on or off, or of complex values.',
  reads: ['symbols', 'shaping'],
  build({ symbols }) {
    if (symbols === null) throw new NoAlphabet('scheme custom needs its symbols');
    const { txAntennas, signals } = parseSymbols(symbols);
    const weights = signals.map(({ antennas }) => antennas.length);
    return listedDesign(txAntennas, signals, weights, balancedLengths(BigInt(signals.length)));
  },
};
