import { floorLog2 } from '../codes/binomial';
import { sizeOf } from '../codes/code';
import { requireTwoWords, tooFewSymbols } from '../shaping/optimum';
import { chooseCode } from './chooseCode';
import type { Design, DesignSpec } from './design';
import { wholeBits } from './eeHssk';
import { fixedLength, onOffDesign } from './onOff';

/** The first 2^m words of the code, equally likely. */
export function hssk(spec: DesignSpec): Design {
  const bits = wholeBits(spec);
  return chooseCode(
    spec,
    (code) => {
      requireTwoWords(code.spectrum);
      const size = sizeOf(code.spectrum);
      const most = floorLog2(size);
      if (bits > most) throw tooFewSymbols(size, most, ' with HSSK');
      return onOffDesign(spec.txAntennas, bits, code, fixedLength(bits));
    },
    ({ power }) => power,
  );
}
