import { useState, type ReactNode } from 'react';
import type { CurveFile } from '../../files/curves/readCurveFile';
import { changeRole } from '../../files/curves/roles/changeRole';
import type { Choice } from '../../files/curves/table';
import { readInWorker } from '../../state/readInWorker';
import { useRun } from '../../state/useRun';
import { Dialog } from '../controls/Dialog';
import { ImportPreview } from './ImportPreview';
import { RoleTable } from './RoleTable';
import { XValuesField } from './XValuesField';

const MOST_TABLES = 12;
const REMEDIES = {
  x: 'Choose “x” over a column to read it as dB, or type the values.',
  xValues: 'Type a value for each point, or choose “x” over a column.',
  y: 'Choose “error rate” over a column to read it so.',
  by: 'Or choose “label” over a column.',
  axis: 'Add one kind at a time: choose “unused” over the error rates of the other.',
};

interface Props {
  file: File;
  onClose: () => void;
  onAlphabet: (file: File) => void;
}

/** Shows what a file holds and what each column is taken for, before anything is laid over the plot. */
export function ImportDialog({ file, onClose, onAlphabet }: Props): ReactNode {
  const [choice, setChoice] = useState<Choice>({});
  const { latest, result, failure } = useRun<CurveFile>(JSON.stringify(choice), async (signal, report) => {
    const content = await readInWorker(file, choice, signal);
    report(() => content);
  });
  const { cause, remedy } = latest?.problem ?? {};
  const problem = failure ?? (remedy ? `${cause} ${REMEDIES[remedy]}` : cause);
  const isXNamed = latest?.tables.some(({ columns }) =>
    columns.some(({ role, isGuessed }) => role === 'x' && !isGuessed),
  );
  const asksForX = latest && (!isXNamed || remedy === 'xValues');
  return (
    <Dialog title="Lay curves over the plot" onClose={onClose}>
      <div className="row spread">
        <p className="strong">{file.name}</p>
        <button
          type="button"
          className="link"
          hidden={isXNamed}
          data-cancels
          onClick={() => onAlphabet(file)}
        >
          Read it as an alphabet
        </button>
      </div>
      {!latest && !failure && <p role="status">Reading…</p>}
      {latest && (
        <div className="role-tables" aria-busy={!result && !failure}>
          {latest.tables.slice(0, MOST_TABLES).map((table, at) => (
            <RoleTable
              key={at}
              table={table}
              onRole={(number, role) => setChoice(changeRole(choice, latest.tables, number, role))}
            />
          ))}
          {latest.tables.length > MOST_TABLES && (
            <p className="help">Only the first {MOST_TABLES} tables are shown.</p>
          )}
        </div>
      )}
      {problem && (
        <p className="problem" role="alert">
          {problem} The plot is unchanged.
        </p>
      )}
      {asksForX && (
        <XValuesField
          text={String(choice.xValues ?? '')}
          onChange={(xValues) => setChoice({ ...choice, x: undefined, xValues })}
        />
      )}
      {latest && latest.notes.length > 0 && (
        <div className="import-notes scrolls" tabIndex={0} role="group" aria-label="Notes">
          {latest.notes.map((note, at) => (
            <p key={at} className="help">
              {note}
            </p>
          ))}
        </div>
      )}
      {latest && (
        <ImportPreview
          content={latest}
          reading={failure ? 'failed' : result ? 'done' : 'running'}
          onDone={onClose}
        />
      )}
    </Dialog>
  );
}
