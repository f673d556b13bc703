import { holdsResults } from '../../../files/alphabet/holdsResults';
import { readAlphabet } from '../../../files/alphabet/readAlphabet';
import { alphabetText, checkAlphabetSize } from '../../../files/alphabet/readMatrix';
import { isLectureFile } from '../../../files/lecture/isLectureFile';
import { messageOf } from '../../../settings/refusal';
import { openFile } from '../../shell/CurveImport';
import { writeDraft } from './draft';

/** Returns why the file was refused, if it was. A refused file changes nothing, and results or a lecture open as such. */
export async function openAlphabet(file: File): Promise<string | null> {
  try {
    checkAlphabetSize(file.size);
    const text = alphabetText(new Uint8Array(await file.arrayBuffer()));
    if (holdsResults(text) || (await isLectureFile(file))) {
      await openFile(file);
      return null;
    }
    const { problem, others } = readAlphabet(text);
    // A file that another layout would mend stays in the editor, where that can be chosen.
    if (problem !== null && others.length === 0) return `${file.name}: ${problem}`;
    writeDraft(text, null);
    return null;
  } catch (error) {
    return `${file.name}: ${messageOf(error)}`;
  }
}
