import type { Design } from '../model/schemes/design';
import { tableOf } from '../model/schemes/table';
import type { Settings } from '../settings/settings';
import { asDigits, flatten, toCsv } from './csv';
import { settingsReport } from './reports';
import { escapeTex } from './tex/escapeTex';
import { latexTable } from './tex/latexTable';

/** The settings and the link stand in the first row alone, since an alphabet can have 65,536. */
export function alphabetCsv(settings: Settings, design: Design, link: string): string {
  const provenance = flatten({ settings: settingsReport(settings), link });
  return toCsv(
    tableOf(design).map(({ bits, symbol }, i) => ({
      bits: asDigits(bits),
      symbol: design.isOnOff ? asDigits(symbol) : symbol,
      probability: 2 ** -bits.length,
      ...(i === 0 && provenance),
    })),
  );
}

/** A long word may break after every eight characters. */
function typewritten(text: string): string {
  const pieces = text.match(/.{1,8}/g) ?? [];
  return `\\texttt{${(/^[01]+$/.test(text) ? pieces : pieces.map(escapeTex)).join('\\allowbreak{}')}}`;
}

/** Six digits keep the powers of two down to 1/256 exact. */
function probabilityTex(probability: number): string {
  const rounded = Number(probability.toPrecision(6));
  if (rounded === 0 || rounded >= 1e-3) return `$${rounded}$`;
  const [digits, exponent] = rounded.toExponential().split('e');
  return `$${digits} \\times 10^{${exponent}}$`;
}

export function alphabetTex(design: Design, comments: readonly string[]): string {
  return latexTable(
    [
      { head: 'Bits', share: 0.33 },
      { head: 'Symbol', share: 0.38 },
      { head: 'Probability', share: 0.29 },
    ],
    tableOf(design).map(({ bits, symbol }) => [
      typewritten(bits),
      typewritten(symbol),
      probabilityTex(2 ** -bits.length),
    ]),
    comments,
  );
}
