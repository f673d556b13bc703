import { editableCopy } from '../settings/editableCopy';
import { STARTING_SYMBOLS } from '../settings/feasibility';
import { bestReachable } from '../settings/reach';
import { attempt, Refusal } from '../settings/refusal';
import { addPin, announce, changeDisplay, changeSettings, undoable, useStore } from './store';

/** The first pin's purple is too like a custom curve's own colour, and these two curves lie close. */
const ORIGINAL_COLOUR = 6;

/** The editor is the enlarged alphabet of a custom scheme. */
export function openEditor(): void {
  changeDisplay({ view: 'explore', panel: 'alphabet', tab: 'alphabet' });
}

/** Edits a copy of the design on the screen, with the original pinned beside it. Returns why not, if it cannot. */
export function editCopy(): Refusal | null {
  const { settings } = bestReachable(useStore.getState().settings);
  const copy = attempt(() => editableCopy(settings));
  if (copy instanceof Refusal) return copy;
  undoable(() => {
    addPin(settings, ORIGINAL_COLOUR);
    changeSettings(copy);
    openEditor();
  }, ['scheme', 'shaping', 'nr']);
  return null;
}

/** Custom, chosen from the list of schemes: the user's earlier symbols, or else a copy, or else a small start. */
export function chooseCustom(): void {
  if (useStore.getState().settings.symbols !== null) return changeSettings({ scheme: 'custom' });
  const refusal = editCopy();
  if (!refusal) return;
  changeSettings({ scheme: 'custom', symbols: STARTING_SYMBOLS, shaping: 'none' });
  openEditor();
  announce([`${refusal.message} So the editor starts from a small alphabet.`]);
}
