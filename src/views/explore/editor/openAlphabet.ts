import { holdsResults } from '../../../files/alphabet/holdsResults';
import { alphabetText, checkAlphabetSize } from '../../../files/alphabet/readMatrix';
import { STARTING_SYMBOLS } from '../../../settings/feasibility';
import { messageOf } from '../../../settings/refusal';
import { affects } from '../../../settings/relevance';
import { openEditor } from '../../../state/editAlphabet';
import { announce, changeSettings, undoable, useStore } from '../../../state/store';
import { draftOf, writeDraft } from './draft';

/** Puts a file into the editor. Returns false if it is not `isSure` to be an alphabet, and may hold curves. */
export async function openAlphabet(file: File, isSure: boolean): Promise<boolean> {
  const { settings, display } = useStore.getState();
  const isCustom = affects('symbols', settings);
  const isEditing = isCustom && display.panel === 'alphabet';
  try {
    checkAlphabetSize(file.size);
    const text = alphabetText(new Uint8Array(await file.arrayBuffer()));
    if (!isSure && holdsResults(text, !isEditing)) return false;
    const draft = draftOf(text, null);
    // Pasted rows can be mended in the editor, and so can a file that only needs its reading chosen.
    if (draft.problem && draft.offers.length === 0 && !(isEditing && file.type === 'text/pasted'))
      throw new Error(draft.problem);
    const symbols = draft.symbols ?? settings.symbols ?? STARTING_SYMBOLS;
    undoable(() => {
      if (!isCustom) changeSettings({ scheme: 'custom', shaping: 'none', symbols });
      writeDraft(draft);
      openEditor();
    });
  } catch (error) {
    if (!isSure && !isEditing) return false;
    announce([`${file.name}: ${messageOf(error)}`]);
  }
  return true;
}
