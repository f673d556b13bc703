import type { Conditions } from '../model/conditions';
import type { SchemeSpec } from '../model/schemes/schemes';
import { resolve, type Settings } from './settings';

/** From the short keys that users type to the names that the model uses. */
export function schemeSpecOf(settings: Settings): SchemeSpec {
  const { scheme, nt, rf, dmin, rate, power, mapping, code, order, streams, symbols, shaping } =
    resolve(settings);
  const goal = power === null ? { rate } : { power };
  return {
    scheme,
    txAntennas: nt,
    rfChains: rf,
    minDistance: dmin,
    goal,
    mapping,
    code,
    qamOrder: order,
    streams,
    symbols,
    shaping,
  };
}

export function conditionsOf(settings: Settings): Conditions {
  const { nr, frame, noise, energy, fading, detector, rice, txcorr, rxcorr, csi, fec, depth } =
    resolve(settings);
  return {
    rxAntennas: nr,
    frameBits: frame,
    noise,
    energy,
    fading,
    detector,
    channel: { riceFactor: rice, txCorrelation: txcorr, rxCorrelation: rxcorr, estimationError: csi },
    codedFrames: fec === 'conv' ? depth : null,
  };
}
