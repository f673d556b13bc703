import { PrintsLevel, type Drawing } from '../../charts/drawing';
import type { Coverage } from '../../files/lecture/lecture';
import { drawingOf } from '../export/download';
import { printFigure } from '../export/figureFiles';
import { PAGES } from '../export/pages';
import { printCaption } from '../export/printCaption';
import type { Table } from '../shell/DataTable';
import type { Exportable } from '../shell/exportable';

export interface PrintedPanel {
  /** Vectors with their caption, or else a copy of the panel's own table. */
  figure: Element | null;
  table: Table | null;
  /** The title and the conditions, where no figure has them in its caption. */
  conditions: string | null;
}

/** Low enough for two slides to share a sheet. */
const PAGE = { ...PAGES.wide, plotHeight: 235, figureHeight: 270 };

const LISTS = '[role=listbox], [role=grid], textarea, [aria-pressed=true][aria-label$="as a table"]';
const CONTROLS =
  '.introduction, .run-status, :is(.headline, .refused) button, .actions tr > :last-child:not([colspan])';

/** A copy for paper, without controls. In a table, the names on buttons are its content. */
export function copyOf(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  for (const control of copy.querySelectorAll(CONTROLS)) control.remove();
  for (const button of copy.querySelectorAll('button')) button.replaceWith(...button.childNodes);
  return copy;
}

function leaveOutReadouts(figure: Element | null): void {
  for (const readout of figure?.querySelectorAll('.readout') ?? [])
    readout.toggleAttribute('data-screen-only', true);
}

/** Unlike an export, a handout keeps the level and the legend's numbers, since the text cites them. */
function asOnSlide({ plot, children, ...drawing }: Drawing, hasReadings: boolean): Drawing {
  const series = (plot?.series ?? []).map((entry) =>
    hasReadings && entry.detail?.trim() ? { ...entry, name: `${entry.name} (${entry.detail})` } : entry,
  );
  return {
    ...drawing,
    plot: plot && { ...plot, series },
    children: (size) => (
      <PrintsLevel value>
        <g ref={hasReadings ? undefined : leaveOutReadouts}>{children(size)}</g>
      </PrintsLevel>
    ),
  };
}

/** A panel on paper, without what `coverage` hides of it on the screen. */
export function printPanel(whole: Exportable, coverage: Coverage | null): PrintedPanel {
  const { element, table } = whole;
  const bare = { ...whole, printNote: undefined };
  const conditions = printCaption(bare);
  const ownTable = element.querySelector('table');
  const hasReadings = coverage !== 'readings';
  if (coverage === 'results' || (ownTable && !hasReadings)) return { figure: null, table: null, conditions };

  const hasConstellation = element.querySelector('.disc') !== null;
  const drawing = ownTable && !hasConstellation ? undefined : drawingOf(whole);
  const choices = { page: PAGE, hasCaption: true, isGrey: false };
  const picture =
    drawing && printFigure(hasReadings ? whole : bare, asOnSlide(drawing, hasReadings), choices);
  // A list draws only the rows in sight, so its table stands in for it, unless a constellation shows them all.
  const hasList = element.querySelector(LISTS) && !hasConstellation;
  const needsTable = table && (hasList || !(drawing || ownTable));
  return {
    figure: picture
      ? new DOMParser().parseFromString(picture.svg, 'image/svg+xml').documentElement
      : ownTable && !needsTable
        ? copyOf(ownTable.closest('.panel-body') ?? ownTable)
        : null,
    table: needsTable ? table() : null,
    conditions: picture ? null : conditions,
  };
}
