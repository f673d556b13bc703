import type { ComponentProps } from 'react';
import { percentages } from '../../../charts/percentages';
import { isListable, type Design } from '../../../model/schemes/design';
import { tableOf } from '../../../model/schemes/table';
import { weightShares } from '../../../model/shaping/weightShares';
import { count, dyadic, fixed, significant, weightName } from '../../../settings/format';
import type { Settings } from '../../../settings/settings';
import type { Table } from '../../shell/DataTable';
import type { Panel } from '../../shell/Panel';
import { alphabetFormats } from './alphabetFormats';

export const ALPHABET_TITLE = 'Alphabet';
/** A shaped alphabet may have as many energies as symbols. */
const MOST_SPOKEN = 12;

/** The alphabet in words, as a table and as files, whether it is being listed or edited. */
export function alphabetFacts(
  settings: Settings,
  design: Design,
): Omit<ComponentProps<typeof Panel>, 'children'> {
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
  ).flatMap((percent, i) =>
    percent > 0 ? [`${percent}% have ${weightName(design)} ${significant(shares[i].weight)}`] : [],
  );
  const spoken = used.slice(0, MOST_SPOKEN).join(', ') + (used.length > MOST_SPOKEN ? ', and so on' : '');
  return {
    title: ALPHABET_TITLE,
    summary: `${count(design.size)} symbols. Of those sent, ${spoken}.`,
    settings,
    table,
    formats: alphabetFormats(settings, design),
  };
}
