import { create } from 'zustand';
import type { Description } from '../../files/images/standaloneSvg';
import type { Settings } from '../../settings/settings';
import type { Variable } from '../../settings/sweepKeys';
import type { Table } from './DataTable';

export interface Provenance extends Description {
  /** The settings, as the keys of a link. */
  keys: string;
  link: string;
}

export interface FileFormat {
  name: string;
  extension: string;
  make: (provenance: Provenance) => Promise<Blob | string>;
}

/** What a panel tells the Export menu. */
export interface Offer {
  title: string;
  /** What an export says it was made with. */
  settings?: Settings;
  /** The schemes drawn beside that of `settings`, and the setting that the plot varies. */
  compared?: readonly Settings['scheme'][];
  varied?: Variable;
  /** Takes the place of the coding that `settings` have. */
  coding?: string;
  /** For the caption of an exported figure that rests on other conditions than those of `settings`. */
  conditions?: string;
  /** Conditions that neither of those holds, such as the hardware. */
  givens?: string;
  /** What that caption says of the marks. */
  printNote?: string;
  /** Files of its data. A plot that has none offers its points. */
  formats?: readonly FileFormat[];
}

/** A panel on the screen, as the Export menu sees it. */
export interface Exportable extends Offer {
  element: HTMLElement;
  formats: readonly FileFormat[];
  table?: () => Table;
}

export const useExportables = create<Record<string, (() => Exportable) | undefined>>(() => ({}));

/** Each panel as it is now, with the way to read it again, in the order of the page. */
export function inPageOrder(
  panels: ReturnType<typeof useExportables.getState>,
): { panel: Exportable; read: () => Exportable }[] {
  return Object.values(panels)
    .flatMap((read) => (read ? [{ read, panel: read() }] : []))
    .toSorted((a, b) =>
      a.panel.element.compareDocumentPosition(b.panel.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
}
