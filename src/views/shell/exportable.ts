import { create } from 'zustand';
import type { Caption } from '../../files/images/standaloneSvg';
import type { Settings } from '../../settings/settings';

export interface Provenance extends Caption {
  link: string;
}

export interface FileFormat {
  name: string;
  extension: string;
  make: (provenance: Provenance) => Promise<Blob | string>;
}

/** A panel on the screen, as the Export menu sees it. */
export interface Exportable {
  title: string;
  element: HTMLElement;
  settings: Settings | null;
  formats: readonly FileFormat[];
}

export const useExportables = create<Record<string, (() => Exportable) | undefined>>(() => ({}));
