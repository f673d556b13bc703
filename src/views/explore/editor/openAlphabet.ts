import { holdsResults } from '../../../files/alphabet/holdsResults';
import { alphabetText, checkAlphabetSize } from '../../../files/alphabet/readMatrix';
import { isLectureFile } from '../../../files/lecture/isLectureFile';
import { messageOf } from '../../../settings/refusal';
import { openFile } from '../../shell/CurveImport';
import { draftOf, writeDraft } from './draft';

/** Returns why the file was refused, if it was. A refused file changes nothing, and results or a lecture open as such. */
export async function openAlphabet(file: File): Promise<string | null> {
  try {
    checkAlphabetSize(file.size);
    const text = alphabetText(new Uint8Array(await file.arrayBuffer()));
    if (holdsResults(text) || (await isLectureFile(file))) {
      await openFile(file);
      return null;
    }
    const draft = draftOf(text, null);
    // A file that another layout would mend stays in the editor, where that can be chosen.
    if (draft.problem !== null && draft.others.length === 0) return `${file.name}: ${draft.problem}`;
    writeDraft(draft);
    return null;
  } catch (error) {
    return `${file.name}: ${messageOf(error)}`;
  }
}
