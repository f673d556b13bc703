import { sizeOf } from '../model/codes/code';
import { withCommas } from '../model/countOf';
import type { Design } from '../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS, writeSymbols } from '../model/schemes/parseSymbols';
import { schemes } from '../model/schemes/schemes';
import { designOf } from './feasibility';
import { Refusal } from './refusal';
import { resolve, type Settings } from './settings';

/** All that a design chooses from. A mapping may send fewer, but the optimum depends on them all. */
function candidatesOf(settings: Settings, design: Design): Pick<Design, 'size' | 'signals' | 'txAntennas'> {
  if (!design.shaping) return design;
  const { code, spectrum } = design.shaping;
  if (!code) return designOf({ ...settings, shaping: 'none' });
  return {
    txAntennas: design.txAntennas,
    size: sizeOf(spectrum),
    signals: (count) => code.words(count).map((antennas) => ({ antennas })),
  };
}

/** The same design on the same link, as a custom alphabet. Throws a `Refusal`. */
export function editableCopy(settings: Settings): Settings {
  if (schemes[settings.scheme].isAlamouti)
    throw new Refusal('Alamouti’s code spans two symbol periods, so it is no alphabet that could be edited.');
  const design = designOf(settings);
  const candidates = candidatesOf(settings, design);
  if (candidates.size > MOST_CUSTOM_SYMBOLS)
    throw new Refusal(
      `A copy holds at most ${withCommas.format(MOST_CUSTOM_SYMBOLS)} symbols, and this design draws on ${withCommas.format(candidates.size)}.`,
    );
  const { nt, nr } = resolve(settings);
  return {
    ...settings,
    scheme: 'custom',
    symbols: writeSymbols(candidates),
    shaping: design.shaping ? 'energy' : 'none',
    // QAM has fewer antennas than N_T, and receivers that followed them would be fewer too.
    nr: design.txAntennas === nt ? settings.nr : nr,
  };
}
