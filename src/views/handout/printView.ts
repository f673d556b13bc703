import { untilIdle } from '../../state/activity';
import { viewOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { drawingOf } from '../export/download';
import { printFigure } from '../export/figureFiles';
import { PAGES } from '../export/pages';
import { printCaption } from '../export/printCaption';
import { ASK, useTurns } from '../presenter/turns';
import type { Table } from '../shell/DataTable';
import { inPageOrder, useExportables, type Exportable } from '../shell/exportable';

export interface PrintedPanel {
  /** The title and the conditions, which give no result away. */
  conditions: string;
  /** Vectors with their caption, or else a copy of the panel's own table. */
  figure: Element | null;
  hasCaption: boolean;
  table: Table | null;
}

/** What a slide's view showed once it was finished. */
export interface PrintedView {
  /** The words of a step that poses a question, which stay when answers are left out. */
  question: Element[];
  words: Element[];
  panels: PrintedPanel[];
  notices: readonly string[];
}

/** Low enough for two slides to share a sheet. */
const PAGE = { ...PAGES.wide, plotHeight: 235, figureHeight: 270 };

const WORDS = '.headline, .paragraphs, .delivery, .refused.empty, .empty > .refused';
const LISTS = '[role=listbox], [role=grid], textarea, [aria-pressed=true][aria-label$="as a table"]';
const CONTROLS =
  '.introduction, .run-status, :is(.headline, .refused) button, .actions tr > :last-child:not([colspan])';

/** A copy for paper, without controls. In a table, the names on buttons are its content. */
function copyOf(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  for (const control of copy.querySelectorAll(CONTROLS)) control.remove();
  for (const button of copy.querySelectorAll('button')) button.replaceWith(...button.childNodes);
  return copy;
}

function printPanel(panel: Exportable): PrintedPanel {
  const { element, table } = panel;
  const conditions = printCaption({ ...panel, printNote: undefined });
  const ownTable = element.querySelector('table');
  const hasConstellation = element.querySelector('.disc') !== null;
  const drawing = ownTable && !hasConstellation ? undefined : drawingOf(panel);
  const picture = drawing && printFigure(panel, drawing, { page: PAGE, hasCaption: true, isGrey: false });
  // A list draws only the rows in sight, so its table stands in for it, unless a constellation shows them all.
  const hasList = element.querySelector(LISTS) && !hasConstellation;
  const needsTable = table && (hasList || !(drawing || ownTable));
  return {
    conditions,
    figure: picture
      ? new DOMParser().parseFromString(picture.svg, 'image/svg+xml').documentElement
      : ownTable && !needsTable
        ? copyOf(ownTable.closest('.panel-body') ?? ownTable)
        : null,
    hasCaption: picture !== undefined,
    table: needsTable ? table() : null,
  };
}

/** Shows a slide's view on `stage`, waits for its figures to finish, and takes them down. */
export async function printView(
  link: string,
  askFirst: boolean,
  stage: Element,
  signal: AbortSignal,
): Promise<PrintedView> {
  const words = (): Element[] => [...stage.querySelectorAll(WORDS)].map(copyOf);
  useStore.setState(viewOf(link));
  await untilIdle(signal);
  const { held } = useTurns.getState();
  const posesQuestion = askFirst && held?.label === ASK;
  const question = posesQuestion ? words() : [];
  if (posesQuestion) {
    held.show();
    await untilIdle(signal);
  }
  return {
    question,
    words: words(),
    panels: inPageOrder(useExportables.getState()).map(({ panel }) => printPanel(panel)),
    notices: useStore.getState().notices,
  };
}
