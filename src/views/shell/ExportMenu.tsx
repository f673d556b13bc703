import type { ReactNode } from 'react';
import { toPng } from '../../files/images/png';
import { standaloneSvg } from '../../files/images/standaloneSvg';
import { writeKeys, keysOf } from '../../settings/keyTable';
import { messageOf } from '../../settings/refusal';
import { resolve, settingTable } from '../../settings/settings';
import { onDemand } from '../../state/onDemand';
import { announce, permalink } from '../../state/store';
import { Menu } from '../controls/Menu';
import { useExportables, type Exportable, type FileFormat } from './exportable';

/** The code behind the panels' own formats. Once it is here, their imports of it cannot fail. */
const loadWriters = onDemand(() =>
  Promise.all([
    import('../../files/alphabetFiles'),
    import('../../files/curvesCsv'),
    import('../../files/tex/pgfplots'),
    import('../../files/csv'),
    import('../../files/reports'),
  ]),
);

function imageFormats(figure: SVGSVGElement | null): FileFormat[] {
  if (!figure) return [];
  return [
    { name: 'SVG', extension: 'svg', make: (caption) => Promise.resolve(standaloneSvg(figure, caption).svg) },
    { name: 'PNG', extension: 'png', make: (caption) => toPng(standaloneSvg(figure, caption), caption) },
  ];
}

async function download({ title, settings, formats }: Exportable, format: FileFormat): Promise<void> {
  const link = permalink();
  const pairs = settings ? writeKeys(settingTable, resolve(settings), keysOf(settingTable)) : [];
  const notes = [
    `Settings: ${pairs.map((pair) => pair.join('=')).join(' ') || 'in the link'}`,
    `Link: ${link}`,
  ];
  if (formats.includes(format)) await loadWriters();
  const content = await format.make({ title, notes, link });
  const anchor = document.createElement('a');
  // Without the mark, spreadsheets take UTF-8 for the local code page.
  anchor.href = URL.createObjectURL(new Blob([format.extension === 'csv' ? '\ufeff' : '', content]));
  anchor.download = `ssk-${title.toLowerCase().replaceAll(/\W+/g, '-')}.${format.extension}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

function Formats(): ReactNode {
  const panels = Object.values(useExportables())
    .flatMap((read) => (read ? [read()] : []))
    .toSorted((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
    .map((panel) => ({
      panel,
      formats: [...imageFormats(panel.element.querySelector('svg.figure')), ...panel.formats],
    }))
    .filter(({ formats }) => formats.length > 0);
  if (panels.length === 0) return <p>There is no figure here to export.</p>;
  const report = (error: unknown): void => announce([`The export failed: ${messageOf(error)}`]);
  return panels.map(({ panel, formats }) => (
    <div key={panel.title} className="formats">
      <p className="strong">{panel.title}</p>
      {formats.map((format) => (
        <button
          key={format.name}
          type="button"
          className="offer"
          aria-label={`${panel.title} as ${format.name}`}
          onClick={() => void download(panel, format).catch(report)}
        >
          {format.name}
        </button>
      ))}
    </div>
  ));
}

export function ExportMenu(): ReactNode {
  return (
    <Menu name="Export">
      <Formats />
      <p className="help">Each file carries its settings and the link to this view.</p>
    </Menu>
  );
}
