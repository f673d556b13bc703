import type { ReactNode } from 'react';
import { count, dyadic, fixed } from '../../../charts/format';
import { WeightBars } from '../../../charts/WeightBars';
import { isListable, MOST_LISTED_SYMBOLS, type Design } from '../../../model/schemes/design';
import { tableOf } from '../../../model/schemes/table';
import { weightShares } from '../../../model/shaping/weightShares';
import type { Settings } from '../../../settings/settings';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import { Panel } from '../../shell/Panel';
import { NoDesign } from '../NoDesign';
import { SymbolList } from './SymbolList';

const TITLE = 'Alphabet';

function formatsOf(settings: Settings, design: Design): FileFormat[] {
  const files = (): Promise<typeof import('../../../files/alphabetFiles')> =>
    import('../../../files/alphabetFiles');
  return [
    {
      name: 'CSV',
      extension: 'csv',
      make: async ({ link }) => (await files()).alphabetCsv(settings, design, link),
    },
    {
      name: 'LaTeX',
      extension: 'tex',
      make: async ({ notes }) => (await files()).alphabetTex(design, notes),
    },
  ];
}

export function AlphabetPanel({
  settings,
  design,
}: {
  settings: Settings;
  design: Design | null;
}): ReactNode {
  if (!design) return <NoDesign title={TITLE} />;
  const shares = weightShares(design.groups, design.shaping);
  const table = (): Table =>
    isListable(design)
      ? {
          columns: ['Bits', 'Symbol', 'Probability'],
          rows: tableOf(design).map(({ bits, symbol }) => [bits, symbol, dyadic(bits.length)]),
        }
      : {
          columns: ['Weight', 'Optimal share', 'Achieved share'],
          rows: shares.map(({ weight, optimal, achieved }) => [
            String(weight),
            optimal === null ? '' : fixed(optimal, 6),
            fixed(achieved ?? 0, 6),
          ]),
        };
  const used = shares
    .filter(({ achieved }) => (achieved ?? 0) >= 0.005)
    .map(({ weight, achieved }) => `${fixed(100 * (achieved ?? 0), 1)}% have weight ${weight}`);
  return (
    <Panel
      title={TITLE}
      summary={`${count(design.size)} symbols. Of those sent, ${used.join(', ')}.`}
      settings={settings}
      table={table}
      formats={isListable(design) ? formatsOf(settings, design) : []}
      caption={
        isListable(design)
          ? undefined
          : `Listed in groups. Lower ${design.shaping ? '$M$ or $N_T$' : 'the rate'} to list and export up to ${count(MOST_LISTED_SYMBOLS)} symbols singly.`
      }
    >
      <div className="alphabet">
        <SymbolList design={design} />
        <WeightBars shares={shares} colour={settings.scheme} />
      </div>
    </Panel>
  );
}
