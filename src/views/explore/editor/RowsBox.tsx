import type { ReactNode } from 'react';
import type { Draft } from './draft';
import type { RowNote } from './rowNotes';

interface Props {
  draft: Draft;
  notes: readonly RowNote[] | null;
  problemId: string;
  onChange: (text: string) => void;
}

/** The rows as text. Where each line is one symbol, its number and its closest rows stand beside it. */
export function RowsBox({ draft: { text, problem, layout }, notes, problemId, onChange }: Props): ReactNode {
  const lines = text.split('\n');
  const hasRowsAlone = layout !== 'columns' && (!notes || notes.length === text.trimEnd().split('\n').length);
  return (
    <div className="scrolls">
      <div className="rows-box bits">
        <pre aria-hidden="true">{hasRowsAlone && lines.map((_, i) => i + 1).join('\n')}</pre>
        <textarea
          aria-label="Symbols, one on each row"
          aria-invalid={problem !== null}
          aria-describedby={problemId}
          rows={lines.length + 1}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
        {notes && hasRowsAlone && (
          <pre>{notes.map(({ closest }) => closest && `closest to ${closest}`).join('\n')}</pre>
        )}
      </div>
    </div>
  );
}
