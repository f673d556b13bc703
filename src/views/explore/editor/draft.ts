import { useMemo } from 'react';
import { create } from 'zustand';
import { checkAlphabetSize, readAlphabet, readAlphabetFile } from '../../../files/alphabet/readAlphabet';
import { writeRows } from '../../../files/alphabet/writeRows';
import { attempt, messageOf, Refusal } from '../../../settings/refusal';
import { changeSettings, useStore } from '../../../state/store';

/** What the user has typed or clicked, which need not be an alphabet yet. */
export interface Draft {
  text: string;
  problem: string | null;
}

/** Good rows as the user wrote them. They outlast the editor, for as long as the settings have their symbols. */
const useWritten = create<{ text: string; symbols: string | null }>(() => ({ text: '', symbols: null }));

/** `shown` are the symbols that the figures have, which stand in where the settings have none. */
export function useDraft(shown: string): Draft {
  const refusedRows = useStore((state) => state.refusedRows);
  const written = useWritten();
  return useMemo(() => {
    if (refusedRows === null)
      return { text: written.symbols === shown ? written.text : writeRows(shown), problem: null };
    const outcome = attempt(() => readAlphabet(refusedRows));
    return { text: refusedRows, problem: outcome instanceof Refusal ? outcome.message : null };
  }, [refusedRows, written, shown]);
}

/** Good rows become the alphabet at once. Bad ones stay in the editor, and the figures keep the last good ones. */
export function writeDraft(text: string): void {
  const symbols = attempt(() => readAlphabet(text));
  if (symbols instanceof Refusal) return useStore.setState({ refusedRows: text });
  useWritten.setState({ text, symbols });
  if (symbols === useStore.getState().settings.symbols) useStore.setState({ refusedRows: null });
  else changeSettings({ symbols });
}

/** Returns why the file was refused, if it was. A refused file changes nothing. */
export async function openAlphabet(file: File): Promise<string | null> {
  try {
    checkAlphabetSize(file.size);
    writeDraft(writeRows(readAlphabetFile(new Uint8Array(await file.arrayBuffer()))));
    return null;
  } catch (error) {
    return `${file.name}: ${messageOf(error)}`;
  }
}
