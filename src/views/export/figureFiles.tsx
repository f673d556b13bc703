import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { switchedOn, type Drawing, type PlotContent } from '../../charts/drawing';
import { toPng } from '../../files/images/png';
import { standaloneSvg, type Picture } from '../../files/images/standaloneSvg';
import { svgPaint } from '../../files/images/svgPaint';
import { isListed } from '../../files/plots/plot';
import { pgfplotsPicture } from '../../files/tex/pgfplots';
import type { Exportable, FileFormat } from '../shell/exportable';
import { provenanceOf } from './download';
import type { PrintChoices } from './pages';
import { printCaption } from './printCaption';
import { PrintedFigure } from './PrintedFigure';
import { tellApart } from './tellApart';

/** Creates an off-screen container, in which the page's style sheets apply. */
function offScreen<T>(isWhite: boolean, read: (stage: HTMLElement) => T): T {
  const stage = Object.assign(document.createElement('div'), {
    className: isWhite ? 'stage-for-print light' : 'stage-for-print',
  });
  document.body.append(stage);
  try {
    return read(stage);
  } finally {
    stage.remove();
  }
}

/** Draws a panel's figure anew. React must not be rendering meanwhile. */
export function printFigure(
  panel: Exportable,
  drawing: Drawing,
  { page, hasCaption, isGrey }: PrintChoices,
): Picture {
  const caption = hasCaption ? printCaption(panel) : '';
  return offScreen(page.isPaper, (stage) => {
    let failure: unknown;
    const root = createRoot(stage, { onUncaughtError: (error) => (failure = error) });
    try {
      flushSync(() => root.render(<PrintedFigure drawing={drawing} page={page} caption={caption} />));
      const figure = stage.querySelector('svg');
      if (!figure) throw failure;
      return standaloneSvg(figure, provenanceOf(panel), page.width, isGrey);
    } finally {
      root.unmount();
    }
  });
}

export function imageFormats(picture: Picture, { page }: PrintChoices): FileFormat[] {
  return [
    { name: 'SVG', extension: 'svg', make: () => Promise.resolve(picture.svg) },
    { name: 'PNG', extension: 'png', make: (provenance) => toPng(picture, provenance, page.pixelsPerInch) },
  ];
}

export function pgfplotsFormat(
  panel: Exportable,
  { x, y, series: all }: PlotContent,
  { page, hasCaption, isGrey }: PrintChoices,
): FileFormat {
  const colourOf = (name: string): string =>
    offScreen(
      true,
      (stage) => svgPaint(getComputedStyle(stage).getPropertyValue(`--${name}`), 1, isGrey).paint,
    );
  return {
    name: 'pgfplots',
    extension: 'tex',
    make({ notes }) {
      const series = switchedOn(all);
      const restyle = tellApart(series.filter(isListed).map(({ look }) => look));
      return Promise.resolve(
        pgfplotsPicture({
          x,
          y,
          series: series.map((each) => ({
            ...each,
            look: { ...restyle(each.look), colour: colourOf(each.look.colour) },
          })),
          ...page.tex,
          caption: hasCaption ? printCaption(panel) : '',
          comments: notes,
        }),
      );
    },
  };
}
