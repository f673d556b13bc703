import { withSlides } from '../../state/lecture/commands';
import { useStore } from '../../state/store';
import { useTurns } from '../presenter/turns';
import { useExportables } from '../shell/exportable';
import { VIEW_NAMES } from '../shell/viewNames';

/** The title of the step, the slide or the one panel on the screen; failing those, the view's name. */
function suggestTitle(): string {
  const panels = Object.values(useExportables.getState());
  const onlyPanel = panels.length === 1 ? panels[0]?.().title : undefined;
  return useTurns.getState().presenter?.title ?? onlyPanel ?? VIEW_NAMES[useStore.getState().display.view];
}

export function addToLecture(): void {
  withSlides(({ addSlide }) => addSlide(suggestTitle()));
}
