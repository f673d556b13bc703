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

/** It outlasts the editor, and holds for as long as the settings have the symbols that it was made `over`. */
const useKept = create<{ draft: Draft | null; over: string | null }>(() => ({ draft: null, over: null }));

const storedSymbols = (): string | null => useStore.getState().settings.symbols;

/** `shown` are the symbols that the figures have, which stand in where the settings have none. */
export function useDraft(shown: string): Draft {
  const symbols = useStore((state) => state.settings.symbols);
  const { draft, over } = useKept();
  const fresh = useMemo(() => ({ text: writeRows(shown), problem: null }), [shown]);
  return draft && over === symbols ? draft : fresh;
}

/** Good rows become the alphabet at once. Bad ones stay in the editor, and the figures keep the last good ones. */
export function writeDraft(text: string): void {
  const outcome = attempt(() => readAlphabet(text));
  if (!(outcome instanceof Refusal) && outcome !== storedSymbols()) changeSettings({ symbols: outcome });
  const problem = outcome instanceof Refusal ? outcome.message : null;
  useKept.setState({ draft: { text, problem }, over: storedSymbols() });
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
