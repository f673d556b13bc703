import { varianceText } from '../../runs/measures/words';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { Need } from '../../runs/tradeoffs/need';
import { type CostKeys, hardwareFor } from '../../runs/tradeoffs/supplyCost';
import type { Winner } from '../../runs/tradeoffs/winners';
import { describeHardware } from '../../settings/hardwareKeys';
import type { NeedKeys } from '../../settings/needKeys';
import { onDemand } from '../../state/onDemand';
import type { FileFormat } from '../shell/exportable';

const loadReport = onDemand(() =>
  Promise.all([import('../../files/csv'), import('../../files/tradeoffsReport')]),
);

export function formatsOf(need: Need, keys: CostKeys & NeedKeys, rows: readonly Winner[]): FileFormat[] {
  const caption = [
    `${describeNeed(need)}; $E_b/N_0$ in dB, ${varianceText(need.shared.noise)}.`,
    keys['need-cost'] === 'joules' && `${describeHardware(hardwareFor(need, keys))}.`,
  ];
  return [
    {
      name: 'CSV',
      extension: 'csv',
      async make({ link }) {
        const [{ requireRows, toCsv }, { tradeoffsReport, tradeoffsRows }] = await loadReport();
        return toCsv(
          tradeoffsRows(tradeoffsReport(need, keys, requireRows(rows))).map((row) => ({ ...row, link })),
        );
      },
    },
    {
      name: 'LaTeX',
      extension: 'tex',
      async make({ notes }) {
        const [{ requireRows }, { tradeoffsReport, tradeoffsTex }] = await loadReport();
        return tradeoffsTex(
          tradeoffsReport(need, keys, requireRows(rows)),
          caption.filter(Boolean).join(' '),
          notes,
        );
      },
    },
  ];
}
