import type { ChannelSpec } from '../channels/channel';
import { isRayleigh } from '../channels/fadingEffects';
import { isListable } from '../schemes/design';
import { cosetPairs, type PairPrecision } from '../theory/cosetPairs';
import { gridPairs, hasExactGridPairs } from '../theory/gridPairs';
import { COUNTED_AT_ONCE, listedPairs, sampledRows, sliceRows } from '../theory/listedPairs';
import type { PairClass } from '../theory/pairCounter';
import type { System } from './system';

/** A design's pairs of symbols, by class. */
export interface PairSpectrum {
  classes: PairClass[];
  /**
   * `exact` counts every pair. `estimate` gives bounds within 1%. `preview` stands in until the slices of a listed
   * design are counted. `rough` only guides the choice of range and method, and gives no bound.
   */
  quality: 'exact' | 'estimate' | 'preview' | 'rough';
}

/** `precision` is for a large on-off design whose pairs need not give a bound. */
export function pairSpectrum(system: System, precision?: PairPrecision): PairSpectrum {
  const { design, conditions } = system;
  const { channel } = conditions;
  const { rule, size } = design;
  const hasBound = isRayleigh(channel);
  const known = { ...channel, fixedError: 0, coherence: null };
  // A rough guess takes no account of a fixed error.
  const guessed = { ...channel, fixedError: 0 };

  if (rule && 'qamOrder' in rule && (hasBound || !isListable(design))) {
    const pairsOn = (spec: ChannelSpec): PairClass[] | null =>
      gridPairs(rule.qamOrder, design.txAntennas, spec);
    const classes = hasBound ? pairsOn(channel) : null;
    if (classes)
      return { classes, quality: hasExactGridPairs(rule.qamOrder, design.txAntennas) ? 'exact' : 'estimate' };
    // A guess gives every symbol the mean energy.
    const energy = channel.coherence === null ? 0 : design.power;
    return { classes: (pairsOn(known) ?? []).map((pair) => ({ ...pair, energy })), quality: 'rough' };
  }
  if (hasBound && size <= COUNTED_AT_ONCE)
    return { classes: listedPairs(system.constellation, channel, sliceRows(design, 0)), quality: 'exact' };
  if (rule && 'coset' in rule && size > COUNTED_AT_ONCE) {
    const classes = cosetPairs(
      design,
      rule.coset,
      {
        ...conditions,
        channel: hasBound ? channel : guessed,
      },
      precision,
    );
    return { classes, quality: hasBound ? 'estimate' : 'rough' };
  }
  // Under a fixed error, nearly every pair of a large alphabet of QAM points is a class of its own.
  const hasSlices = hasBound && (design.isOnOff || channel.fixedError === 0);
  const classes = listedPairs(system.constellation, hasSlices ? channel : guessed, sampledRows(design));
  return { classes, quality: hasSlices ? 'preview' : 'rough' };
}
