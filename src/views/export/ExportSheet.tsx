import type { ReactNode } from 'react';
import { messageOf } from '../../settings/refusal';
import { announce, useStore } from '../../state/store';
import { inPageOrder, useExportables, type Exportable } from '../shell/exportable';
import { dataFormats, download, drawingOf } from './download';

const report = (error: unknown): void => announce([`The export failed: ${messageOf(error)}`]);

/** Each panel on the screen, with the way to its figure and its data. */
export function ExportSheet({ onFigure }: { onFigure: (read: () => Exportable) => void }): ReactNode {
  const isCovered = useStore(({ position }) => position.cover !== null);
  const rows = inPageOrder(useExportables()).filter(
    ({ panel }) => drawingOf(panel) ?? panel.formats.length > 0,
  );
  if (isCovered) return <p>The figures are covered. Show the answer first.</p>;
  if (rows.length === 0) return <p>There is no figure here to export.</p>;
  return (
    <>
      {rows.map(({ read, panel }) => (
        <div key={panel.title} className="formats">
          <p className="strong">{panel.title}</p>
          {dataFormats(panel).map(({ name }, at) => (
            <button
              key={name}
              type="button"
              className="offer"
              aria-label={`${panel.title} as ${name}`}
              // The panel is read again, since its results go on arriving while the menu is open.
              onClick={() => void download(read(), dataFormats(read())[at]).catch(report)}
            >
              {name}
            </button>
          ))}
          {drawingOf(panel) && (
            <button
              type="button"
              className="offer"
              aria-label={`${panel.title} as a figure`}
              onClick={() => onFigure(read)}
            >
              Figure…
            </button>
          )}
        </div>
      ))}
      <p className="help">
        A figure saves as SVG or PNG, and a plot also as pgfplots. Each file carries its settings and the link
        to this view.
      </p>
    </>
  );
}
