import { floorLog2 } from '../codes/binomial';
import { sizeOf } from '../codes/code';
import { requireTwoWords, tooFewSymbols } from '../shaping/optimum';
import { chooseCode } from './chooseCode';
import type { Design, DesignSpec } from './design';
import { fixedLength, onOffDesign, setsOf } from './onOff';
import type { Scheme } from './scheme';
import { targetRate, wholeBits } from './targetRate';

/** The lightest 2^m words of the code, equally likely. */
function build(spec: DesignSpec): Design {
  const bits = wholeBits(targetRate(spec));
  return chooseCode(
    spec,
    (code) => {
      requireTwoWords(code.spectrum);
      const size = sizeOf(code.spectrum);
      const most = floorLog2(size);
      if (bits > most) throw tooFewSymbols(size, most, ' with HSSK');
      return onOffDesign(spec.txAntennas, bits, setsOf(code, bits, spec), fixedLength(bits));
    },
    ({ power }) => power,
  );
}

export const hssk: Scheme = {
  name: 'HSSK',
  meaning: 'Hamming-code-aided SSK: the words of a binary code, all equally likely.',
  reads: ['nt', 'dmin', 'rate', 'code', 'sets'],
  build,
};
