import { isRayleigh } from '../../model/channels/fadingEffects';
import { conditionsOf } from '../../settings/specs';
import type { Candidate } from './candidate';
import { CLOSE_ANTENNAS } from './families';

/** One design spread over two different numbers of antennas, both large. */
function areSiblings(a: Candidate, b: Candidate): boolean {
  return (
    Math.min(a.antennas, b.antennas) > CLOSE_ANTENNAS &&
    a.settings.scheme === b.settings.scheme &&
    a.settings.dmin === b.settings.dmin &&
    a.load.rfChains === b.load.rfChains &&
    a.rate === b.rate &&
    a.power === b.power
  );
}

/**
 * On Rayleigh fading the screening is off by the same amount for siblings, and tells them apart better than two
 * simulations would. So one's reading corrects the others, and a dozen near ties need no simulation each.
 */
export function correctSiblings(simulated: Candidate, members: readonly Candidate[]): void {
  const reading = simulated.simulated?.reading;
  if (!reading || !isRayleigh(conditionsOf(simulated.settings).channel)) return;
  for (const each of members) {
    if (
      each.simulated ||
      !Number.isFinite(each.screenedDb - simulated.screenedDb) ||
      !areSiblings(each, simulated)
    )
      continue;
    each.leastDb = each.likelyDb = reading.value + each.screenedDb - simulated.screenedDb;
  }
}
