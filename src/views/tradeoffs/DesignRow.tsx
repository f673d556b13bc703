import { useMemo, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { type Candidate, codeRateOf } from '../../runs/tradeoffs/candidate';
import { designName, recipeOf } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { brief, bitsText } from '../../settings/format';
import { isPinned } from '../../settings/pins';
import { addPin, useStore } from '../../state/store';
import type { Column } from './columns';
import { fullName, openCandidate, hardwareText } from './designs';

interface Props {
  design: Candidate;
  columns: readonly Column[];
  /** The other schemes whose best is this same design. */
  aliases: readonly SchemeKey[];
  tie: string | null;
}

/** All that it takes to repeat a design. On a phone its sizes stand under its name, in place of their columns. */
export function DesignRow({ design, columns, aliases, tie }: Props): ReactNode {
  const { settings, rate } = design;
  const pinned = useStore(({ pins }) => isPinned(pins, settings));
  const label = plain(fullName(design));
  const coding = columns.some(({ of }) => of === codeRateOf)
    ? `, code rate ${brief(codeRateOf(design))}`
    : '';
  // It may build two designs, and a row is redrawn all through a search.
  const recipe = useMemo(() => recipeOf(settings), [settings]);
  const remarks = [
    recipe,
    aliases.length > 0 && `also the best ${aliases.map((scheme) => schemes[scheme].name).join(', ')}`,
    tie,
  ];
  return (
    <tr>
      <td>
        <button
          type="button"
          className="link"
          aria-label={`Open ${label}`}
          onClick={() => openCandidate(design)}
        >
          <Maths>{designName(settings)}</Maths>
        </button>
        <span className="help in-brief">{`${bitsText(rate)}${coding}, ${hardwareText(design)}`}</span>
        <span className="help">{remarks.filter(Boolean).join('; ')}</span>
      </td>
      {columns.map(({ name, of, write, isResult }) => (
        <td key={name} className={isResult ? undefined : 'detail'}>
          {write?.(of(design), design) ?? brief(of(design))}
        </td>
      ))}
      <td>
        <button
          type="button"
          className="link"
          aria-label={`Pin ${label}`}
          disabled={pinned}
          onClick={() => addPin(settings)}
        >
          {pinned ? 'Pinned' : 'Pin'}
        </button>
      </td>
    </tr>
  );
}
