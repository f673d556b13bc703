import { qam } from './qam';
import { leastOrder, pointsName } from './qamPoints';
import type { Scheme } from './scheme';

/** Its symbols are those of one stream. The channel and the operating point hold what the code does to them. */
export const alamouti: Scheme = {
  name: 'Alamouti',
  meaning: 'Alamouti’s space-time code: one QAM stream goes out on two antennas, for twice the diversity.',
  reads: ['order', 'constellation'],
  isAlamouti: true,
  build: (spec) => ({ ...qam.build({ ...spec, streams: 1 }), rfChains: 2 }),
  qam: {
    label: (choice) => `Alamouti with ${pointsName(choice)}`,
    choicesFor: (bits) => leastOrder(bits, 1),
  },
};
