import { version } from '../../../package.json';
import { drawings, switchedOn, type Drawing, type PlotContent } from '../../charts/drawing';
import { plotCsv } from '../../files/plots/plotCsv';
import { settingsNote } from '../../settings/describe';
import { permalink } from '../../state/store';
import type { Exportable, FileFormat, Provenance } from '../shell/exportable';
import { saveFile } from '../shell/saveFile';

export function drawingOf({ element }: Exportable): Drawing | undefined {
  const place = element.querySelector('.figure-place');
  return place ? drawings.get(place) : undefined;
}

export function provenanceOf({ title, settings }: Exportable): Provenance {
  const link = permalink();
  const keys = settings ? settingsNote(settings) : 'in the link';
  return {
    title,
    notes: [`Made with SSK Explorer ${version}`, `Settings: ${keys}`, `Link: ${link}`],
    keys,
    link,
  };
}

function pointsFormat({ x, y, series }: PlotContent): FileFormat {
  return {
    name: 'CSV',
    extension: 'csv',
    make: ({ keys, link }) =>
      Promise.resolve(plotCsv({ x, y, series: switchedOn(series) }, { settings: keys, link })),
  };
}

/** A panel's own files, or else the points of its plot. */
export function dataFormats(panel: Exportable): Exportable['formats'] {
  const plot = drawingOf(panel)?.plot;
  return panel.formats.length === 0 && plot ? [pointsFormat(plot)] : panel.formats;
}

export async function download(panel: Exportable, { name, extension, make }: FileFormat): Promise<void> {
  const content = await make(provenanceOf(panel));
  // A table and a plot are both TeX, and must not share a name.
  const words = `${panel.title}${name === 'LaTeX' ? ' table' : ''}`.toLowerCase().match(/\w+/g) ?? [];
  // Without a byte-order mark, spreadsheets take UTF-8 for the local code page.
  saveFile(`ssk-${words.join('-')}.${extension}`, new Blob([extension === 'csv' ? '\ufeff' : '', content]));
}
