import { useState, type ReactNode } from 'react';
import { Menu } from '../controls/Menu';
import type { Exportable } from './exportable';
import { lazyDialog, lazyPart } from './lazy';

const ExportSheet = lazyPart(async () => (await import('../export/ExportSheet')).ExportSheet);
const FigureDialog = lazyDialog('Export', async () => (await import('../export/FigureDialog')).FigureDialog);

export function ExportMenu(): ReactNode {
  const [figure, setFigure] = useState<{ read: () => Exportable; opener: HTMLElement | null } | null>(null);
  return (
    <>
      <Menu name="Export">
        <ExportSheet
          onFigure={(read) =>
            setFigure({ read, opener: document.querySelector('.menu > [aria-expanded=true]') })
          }
        />
      </Menu>
      {figure && (
        <FigureDialog
          read={figure.read}
          onClose={() => {
            // The button that opened the dialog has gone with the menu, so the focus returns to the menu's own.
            setTimeout(() => figure.opener?.focus());
            setFigure(null);
          }}
        />
      )}
    </>
  );
}
