import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { svgAddress } from '../../files/images/png';
import type { Picture } from '../../files/images/standaloneSvg';
import { brief } from '../../settings/format';
import { messageOf } from '../../settings/refusal';
import { Check } from '../controls/Check';
import { Dialog } from '../controls/Dialog';
import { Segmented } from '../controls/Segmented';
import type { Exportable, FileFormat } from '../shell/exportable';
import '../styles/export.css';
import { download, drawingOf } from './download';
import { imageFormats, pgfplotsFormat, printFigure } from './figureFiles';
import { PAGES, type Page, type PrintChoices } from './pages';

/** These outlast the dialog, since one paper's figures are all alike. */
const useChoices = create<PrintChoices>(() => ({ page: PAGES.column, hasCaption: true, isGrey: false }));

const PAGE_BUTTONS = Object.values(PAGES).map((page: Page) => [page, page.name] as const);
/** Milliseconds between previews while results arrive. */
const REDRAW_DELAY = 400;

interface Preview {
  choices: PrintChoices;
  picture: Picture;
  formats: FileFormat[];
}

function previewOf(panel: Exportable, choices: PrintChoices): Preview {
  const drawing = drawingOf(panel);
  if (!drawing) throw new Error('the figure is no longer on the screen.');
  const picture = printFigure(panel, drawing, choices);
  const { plot } = drawing;
  const ofPlot = plot ? [pgfplotsFormat(panel, plot, choices)] : [];
  return { choices, picture, formats: [...imageFormats(picture, choices), ...ofPlot] };
}

/** A figure as it will be saved. It follows the panel while that is still computing. */
export function FigureDialog({ read, onClose }: { read: () => Exportable; onClose: () => void }): ReactNode {
  const choices = useChoices();
  const [preview, setPreview] = useState<Preview | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [isBlocked, setIsBlocked] = useState(false);
  const fail = (error: unknown): void => setFailure(messageOf(error));

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function redraw(): void {
      timer = undefined;
      try {
        setPreview(previewOf(read(), choices));
        setFailure(null);
      } catch (error) {
        setFailure(messageOf(error));
      }
    }
    timer = setTimeout(redraw);
    const observer = new MutationObserver(() => (timer ??= setTimeout(redraw, REDRAW_DELAY)));
    observer.observe(read().element, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [read, choices]);

  const { title } = read();
  const { page, hasCaption, isGrey } = choices;
  return (
    <Dialog title={`Export: ${title}`} onClose={onClose}>
      <div className="print-choices">
        <Segmented
          label="Size"
          options={PAGE_BUTTONS}
          value={page}
          onChange={(next) => useChoices.setState({ page: next })}
        />
        <Check checked={hasCaption} onChange={() => useChoices.setState({ hasCaption: !hasCaption })}>
          Caption
        </Check>
        <Check checked={isGrey} onChange={() => useChoices.setState({ isGrey: !isGrey })}>
          Greyscale
        </Check>
      </div>
      <div className="print-preview">
        {preview && (
          <img
            src={svgAddress(preview.picture.svg)}
            alt={`Preview of ${title}`}
            onError={() => setIsBlocked(true)}
          />
        )}
      </div>
      {isBlocked && (
        <p className="help">There is no preview, since this host forbids data: images. SVG still saves.</p>
      )}
      {failure && (
        <p className="problem" role="alert">
          The export failed: {failure}
        </p>
      )}
      <div className="print-choices">
        <p className="help">
          {preview && `${brief(preview.picture.width)} × ${brief(preview.picture.height)} in`}
        </p>
        {preview?.formats.map((format) => (
          <button
            key={format.name}
            type="button"
            className="offer"
            aria-label={`${title} as ${format.name}`}
            disabled={preview.choices !== choices}
            onClick={() => void download(read(), format).catch(fail)}
          >
            {format.name}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
