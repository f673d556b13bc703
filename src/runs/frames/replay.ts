import { ReplayableRadio, type ChannelUse } from '../../model/replay/replayableRadio';
import type { CurveSpec } from '../../settings/curve';
import { systemOf } from '../systems';

/** A symbol, its place in the message, and the frame that holds it. */
export type SentSymbol = readonly [symbol: number, position: number, frame: number];

/** The Frame view offers this many competitors to mistake a symbol for. */
export const MOST_CANDIDATES = 32;

function radioOf(curve: CurveSpec, ebN0Db: number): ReplayableRadio {
  return new ReplayableRadio(systemOf(curve), ebN0Db, curve.seed);
}

export function decideSymbols(curve: CurveSpec, ebN0Db: number, symbols: readonly SentSymbol[]): number[] {
  const radio = radioOf(curve, ebN0Db);
  return symbols.map((sent) => radio.decide(...sent));
}

/** One symbol's channel and noise, with the best candidates, the sent symbol and the `decided` one. */
export function explainSymbol(
  curve: CurveSpec,
  ebN0Db: number,
  sent: SentSymbol,
  decided: number,
): ChannelUse {
  const use = radioOf(curve, ebN0Db).explain(...sent);
  const candidates = use.candidates.filter(
    ({ symbol }, rank) => rank < MOST_CANDIDATES || symbol === sent[0] || symbol === decided,
  );
  return { ...use, candidates };
}
