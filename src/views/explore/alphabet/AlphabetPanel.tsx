import type { ReactNode } from 'react';
import { count, dyadic, fixed } from '../../../charts/format';
import { percentages } from '../../../charts/percentages';
import { WeightBars } from '../../../charts/WeightBars';
import { isListable, MOST_LISTED_SYMBOLS, type Design } from '../../../model/schemes/design';
import { tableOf } from '../../../model/schemes/table';
import { weightShares } from '../../../model/shaping/weightShares';
import type { Settings } from '../../../settings/settings';
import type { Table } from '../../shell/DataTable';
import { Panel } from '../../shell/Panel';
import { NoDesign } from '../NoDesign';
import { alphabetFormats } from './alphabetFormats';
import { SymbolList } from './SymbolList';

const TITLE = 'Alphabet';

export function AlphabetPanel({
  settings,
  design,
  chosen,
  onChoose,
}: {
  settings: Settings;
  design: Design | null;
  chosen?: bigint;
  onChoose?: (symbol: bigint) => void;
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
  const used = percentages(
    shares.map(({ achieved }) => achieved ?? 0),
    1,
  ).flatMap((percent, i) => (percent > 0 ? [`${percent}% have weight ${shares[i].weight}`] : []));
  return (
    <Panel
      title={TITLE}
      summary={`${count(design.size)} symbols. Of those sent, ${used.join(', ')}.`}
      settings={settings}
      table={table}
      formats={alphabetFormats(settings, design)}
      caption={
        isListable(design)
          ? undefined
          : `Listed in groups. Lower ${design.shaping ? '$M$ or $N_T$' : 'the rate'} to list and export up to ${count(MOST_LISTED_SYMBOLS)} symbols singly.`
      }
    >
      <div className="alphabet">
        <SymbolList design={design} chosen={chosen} onChoose={onChoose} />
        <WeightBars shares={shares} colour={settings.scheme} />
      </div>
    </Panel>
  );
}
