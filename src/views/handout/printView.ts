import type { Coverage } from '../../files/lecture/lecture';
import { untilIdle } from '../../state/activity';
import { viewOf } from '../../state/lecture/slides';
import { useStore } from '../../state/store';
import { drawingOf } from '../export/download';
import { ASK, useTurns } from '../presenter/turns';
import { inPageOrder, useExportables, type Exportable } from '../shell/exportable';
import { copyOf, printPanel, type PrintedPanel } from './printPanel';

/** Words, and the panels that they describe. */
export interface Section {
  /** The panels' titles and the names of their curves. */
  contents: string[];
  words: Element[];
  panels: PrintedPanel[];
}

export interface PrintedView {
  /** What the room saw before an answer. Null if the view held none back. */
  asked: Section[] | null;
  /** What it saw by the end. */
  answered: Section[];
  notices: readonly string[];
}

const WORDS = '.headline, .paragraphs > *, .delivery, .refused.empty, .empty > .refused';
/** The words that a cover leaves in sight. */
const QUESTION = '.paragraphs:has(.posed) > *';

const curvesOf = (panel: Exportable): string[] =>
  drawingOf(panel)?.plot?.series.map(({ name }) => name) ?? [];

function printScreen(stage: Element, coverage: Coverage | null): Section {
  const panels = inPageOrder(useExportables.getState()).map(({ panel }) => panel);
  return {
    contents: panels.flatMap((panel) => [panel.title, ...curvesOf(panel)]),
    words: [...stage.querySelectorAll(coverage ? QUESTION : WORDS)].map(copyOf),
    panels: panels.map((panel) => printPanel(panel, coverage)),
  };
}

/** The stages of a step keep all their words. A panel that only gains curves is printed once, as it ended. */
function withStage(sections: readonly Section[], next: Section): Section[] {
  const said = new Set(sections.flatMap(({ words }) => words.map(({ textContent }) => textContent)));
  const words = next.words.filter(({ textContent }) => !said.has(textContent));
  const last = sections.at(-1);
  return last?.contents.every((name) => next.contents.includes(name))
    ? sections.with(-1, { ...next, words: [...last.words, ...words] })
    : [...sections, { ...next, words }];
}

/** Shows a slide's view on `stage`, and takes its finished figures down at each click that unfolds it. */
export async function printView(
  link: string,
  coverage: Coverage | null,
  stage: Element,
  signal: AbortSignal,
): Promise<PrintedView> {
  useStore.setState(viewOf(link));
  await untilIdle(signal);
  let asked = coverage === 'results' || coverage === 'readings' ? [printScreen(stage, coverage)] : null;
  let answered = [printScreen(stage, null)];
  for (let { held } = useTurns.getState(); held; { held } = useTurns.getState()) {
    if (held.label === ASK) asked ??= answered;
    held.show();
    await untilIdle(signal);
    answered = withStage(answered, printScreen(stage, null));
  }
  return { asked, answered, notices: useStore.getState().notices };
}
