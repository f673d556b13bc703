import { create } from 'zustand';
import type { Description } from '../../files/images/standaloneSvg';
import type { Settings } from '../../settings/settings';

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
  varied?: string;
  /** Takes the place of the coding that `settings` have. */
  coding?: string;
  /** For the caption of an exported figure that rests on other conditions than those of `settings`. */
  conditions?: string;
  /** What that caption says of the marks. */
  printNote?: string;
  /** Files of its data. A plot that has none offers its points. */
  formats?: readonly FileFormat[];
}

/** A panel on the screen, as the Export menu sees it. */
export interface Exportable extends Offer {
  element: HTMLElement;
  formats: readonly FileFormat[];
}

export const useExportables = create<Record<string, (() => Exportable) | undefined>>(() => ({}));
