import { useMemo } from 'react';
import { create } from 'zustand';
import type { Layout } from '../../../files/alphabet/layouts';
import { readAlphabet, type AlphabetReading } from '../../../files/alphabet/readAlphabet';
import { writeRows } from '../../../files/alphabet/writeRows';
import { changeSettings, useStore } from '../../../state/store';

/** What the user has typed or clicked, which need not be an alphabet yet. */
export type Draft = AlphabetReading & {
  text: string;
  /** Null while the text decides its own layout. */
  chosen: Layout | null;
};

/** The last good rows and the last refused ones, as the user wrote them. They outlast the editor. */
const useWritten = create<{ good?: Draft; refused?: Draft }>(() => ({}));

export function draftOf(text: string, chosen: Layout | null): Draft {
  return { ...readAlphabet(text, chosen), text, chosen };
}

/** A chosen reading holds while the text is edited, but not for another text in its place. */
export function isEditOf(before: string, after: string): boolean {
  const lines = new Set(before.split('\n'));
  return (
    Math.abs(after.length - before.length) === 1 || after.split('\n').some((line) => line && lines.has(line))
  );
}

/** `shown` are the symbols that the figures have, which stand in where the settings have none. */
export function useDraft(shown: string): Draft {
  const refusedRows = useStore((state) => state.refusedRows);
  const { good, refused } = useWritten();
  return useMemo(() => {
    if (refusedRows !== null) return refused?.text === refusedRows ? refused : draftOf(refusedRows, null);
    return good?.symbols === shown ? good : draftOf(writeRows(shown), /^[01,]+$/.test(shown) ? null : 'rows');
  }, [refusedRows, good, refused, shown]);
}

/** Good rows become the alphabet at once. Bad ones stay in the editor, and the figures keep the last good ones. */
export function writeDraft(draft: Draft): void {
  const { symbols, text } = draft;
  useWritten.setState(symbols === null ? { refused: draft } : { good: draft });
  if (symbols === null) useStore.setState({ refusedRows: text });
  else if (symbols === useStore.getState().settings.symbols) useStore.setState({ refusedRows: null });
  else changeSettings({ symbols });
}
