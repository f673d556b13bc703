import { SCHEME_KEYS, schemes } from '../model/schemes/schemes';

/** A custom alphabet has the rate that it has, so it cannot be made to match another scheme's. */
export const COMPARISONS = SCHEME_KEYS.filter((scheme) => !schemes[scheme].reads.includes('symbols'));
