import { isListable, type Design } from '../../../model/schemes/design';
import type { Settings } from '../../../settings/settings';
import type { FileFormat } from '../../shell/exportable';

/** The mapping as a file. Both tabs offer it, since both show it. */
export function alphabetFormats(settings: Settings, design: Design): FileFormat[] {
  if (!isListable(design)) return [];
  const files = (): Promise<typeof import('../../../files/alphabetFiles')> =>
    import('../../../files/alphabetFiles');
  return [
    {
      name: 'CSV',
      extension: 'csv',
      make: async ({ link }) => (await files()).alphabetCsv(settings, design, link),
    },
    {
      name: 'LaTeX',
      extension: 'tex',
      make: async ({ notes }) => (await files()).alphabetTex(design, notes),
    },
  ];
}
