import { SCHEME_KEYS } from '../model/schemes/schemes';
import { choice, decimal, integer, listOf, optional } from './field';
import { key, type ValuesOf } from './keyTable';

/** The keys that say what Trade-offs looks for, beside the rate, the receivers and the channel. */
export const needKeys = {
  'need-metric': key(
    choice(['ser', 'fer', 'ber']),
    'ser',
    'Error rate',
    'The error rate by which Trade-offs judges a design.',
  ),
  'need-level': key(decimal(1e-12, 0.1), 1e-3, 'Level', 'What that error rate must fall to.'),
  'need-rate': key(
    optional(decimal(1)),
    null,
    'Rate',
    'The rate that Trade-offs asks for, while one of its designs is open at another.',
    'rate',
  ),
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
  'need-code': key(
    choice(['none', 'ideal']),
    'none',
    'Code',
    'Whether Trade-offs compares uncoded designs, or with an ideal code. The rate is then information per symbol period, and decoding applies.',
  ),
  'need-surplus': key(
    choice(['any', 'least']),
    'any',
    'Surplus',
    'With least, Trade-offs keeps to the designs that carry less than a bit over the rate, or else to those of the least rate.',
  ),
  'need-hide': key(
    listOf(choice(SCHEME_KEYS)),
    [],
    'Hidden',
    'The schemes that the plots of Trade-offs leave out.',
  ),
};

export type NeedKeys = ValuesOf<typeof needKeys>;
