import type { Design } from '../model/schemes/design';
import { tableOf } from '../model/schemes/table';
import type { Settings } from '../settings/settings';
import { asDigits, flatten, toCsv } from './csv';
import { settingsReport } from './reports';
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

export function alphabetTex(design: Design, comments: readonly string[]): string {
  return latexTable({
    rows: tableOf(design).map((row) => ({ ...row, probability: 2 ** -row.bits.length })),
    comments: [...comments],
  });
}
