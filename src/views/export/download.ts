import { drawings, type Drawing, type PlotContent } from '../../charts/drawing';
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
  return { title, notes: [`Settings: ${keys}`, `Link: ${link}`], keys, link };
}

export function pointsFormat({ x, y, series }: PlotContent): FileFormat {
  return {
    name: 'CSV',
    extension: 'csv',
    make: ({ keys, link }) => Promise.resolve(plotCsv({ x, y, series: series() }, { settings: keys, link })),
  };
}

export async function download(panel: Exportable, { extension, make }: FileFormat): Promise<void> {
  const content = await make(provenanceOf(panel));
  const words = panel.title.toLowerCase().match(/\w+/g) ?? [];
  // Without a byte-order mark, spreadsheets take UTF-8 for the local code page.
  saveFile(`ssk-${words.join('-')}.${extension}`, new Blob([extension === 'csv' ? '\ufeff' : '', content]));
}
