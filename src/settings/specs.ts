import type { ChannelSpec } from '../model/channels/channel';
import type { Conditions } from '../model/conditions';
import { type SchemeSpec, schemes } from '../model/schemes/schemes';
import { resolve, type Settings } from './settings';

/** From the short keys that users type to the names that the model uses. */
export function schemeSpecOf(settings: Settings): SchemeSpec {
  const {
    scheme,
    nt,
    rf,
    dmin,
    rate,
    power,
    mapping,
    code,
    sets,
    order,
    constellation,
    streams,
    symbols,
    shaping,
  } = resolve(settings);
  const goal = power === null ? { rate } : { power };
  return {
    scheme,
    txAntennas: nt,
    rfChains: rf,
    minDistance: dmin,
    goal,
    mapping,
    code,
    sets,
    qamOrder: order,
    constellation,
    streams,
    symbols,
    shaping,
  };
}

/** The array's antennas stand half a wavelength apart, and a design takes every `spacing`-th of them. */
function channelOf({ scheme, rice, angle, txcorr, spacing, rxcorr, csi, coherence }: Settings): ChannelSpec {
  return {
    riceFactor: rice,
    txCorrelation: txcorr ** spacing,
    rxCorrelation: rxcorr,
    phaseStep: rice > 0 ? Math.PI * spacing * Math.sin((angle * Math.PI) / 180) : 0,
    isAlamouti: schemes[scheme].isAlamouti ?? false,
    fixedError: csi,
    coherence,
  };
}

export function conditionsOf(settings: Settings): Conditions {
  const { nr, frame, noise, energy, fading, detector, fec, depth } = resolve(settings);
  const channel = channelOf(settings);
  return {
    rxAntennas: channel.isAlamouti ? 2 * nr : nr,
    frameBits: frame,
    noise,
    energy,
    fading,
    detector,
    channel,
    codedFrames: fec === 'conv' ? depth : null,
  };
}
