import { isListable, type Design } from '../../../model/schemes/design';
import type { Settings } from '../../../settings/settings';
import { onDemand } from '../../../state/onDemand';
import type { FileFormat } from '../../shell/exportable';

const loadFiles = onDemand(() => import('../../../files/alphabetFiles'));

/** The mapping as a file. Both tabs offer it, since both show it. */
export function alphabetFormats(settings: Settings, design: Design): FileFormat[] {
  if (!isListable(design)) return [];
  return [
    {
      name: 'CSV',
      extension: 'csv',
      make: async ({ link }) => (await loadFiles()).alphabetCsv(settings, design, link),
    },
    {
      name: 'LaTeX',
      extension: 'tex',
      make: async ({ notes }) => (await loadFiles()).alphabetTex(design, notes),
    },
  ];
}
