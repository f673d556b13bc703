import type { SchemeKey } from '../model/schemes/schemes';
import { choice, decimal, integer, listOf, optional } from './field';
import { key, type ValuesOf } from './keyTable';
import { COMPARISONS, QAM_SCHEMES } from './schemeLists';

const level = decimal(1e-12, 0.1);

/** The keys that say what Trade-offs looks for, beside the rate, the receivers and the channel. */
export const needKeys = {
  'need-metric': key(
    choice(['ser', 'fer', 'ber']),
    'ser',
    'Error rate',
    'The error rate by which Trade-offs judges a design.',
  ),
  'need-level': key(optional(level), null, 'Level', 'What that error rate must fall to.', 'need-ser'),
  'need-ser': key(level, 1e-3, 'Target SER', 'The older name of need-level, which gives way to it.'),
  'need-nt': key(integer(2, 64), 12, 'Most antennas', 'The most transmit antennas that Trade-offs may use.'),
  'need-rf': key(
    integer(1, 64),
    4,
    'Most RF chains',
    'The most antennas that Trade-offs may have on at once.',
  ),
  'need-cost': key(
    choice(['radiated', 'joules']),
    'radiated',
    'Rank by',
    'What Trade-offs ranks by: the Eb/N0 that is radiated, or the joules that the supply gives.',
  ),
  'need-hide': key(
    listOf(choice(COMPARISONS)),
    [],
    'Hidden',
    'The schemes that the plots of Trade-offs leave out.',
  ),
  'need-also': key(
    optional(listOf(choice(QAM_SCHEMES))),
    null,
    'Also shown',
    'An older way to hide schemes in Trade-offs: those of qam, sm, gsm and qsm that it leaves out are hidden.',
    'all shown',
  ),
};

export type NeedKeys = ValuesOf<typeof needKeys>;

export function needLevel(keys: NeedKeys): number {
  return keys['need-level'] ?? keys['need-ser'];
}

export function hiddenInTradeoffs({ 'need-hide': hidden, 'need-also': also }: NeedKeys): SchemeKey[] {
  return COMPARISONS.filter(
    (scheme) => hidden.includes(scheme) || (also && QAM_SCHEMES.includes(scheme) && !also.includes(scheme)),
  );
}
