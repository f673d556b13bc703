import { useMemo } from 'react';
import { bisect } from '../../../model/bisect';
import { priorCostPerBit } from '../../../model/conditions';
import { detectedSnr, operatingPoint, type OperatingPoint } from '../../../model/operatingPoint';
import type { Design } from '../../../model/schemes/design';
import { drawGains } from '../../../model/signal/drawGains';
import { atFirstReceiver, type Gains } from '../../../model/signal/gains';
import {
  LIKELIEST,
  listedCount,
  listSymbols,
  symbolAt,
  type ListedSymbol,
} from '../../../model/signal/listedSymbols';
import { symbolToShow, snrWithVisibleErrors } from '../../../model/signal/initialPicture';
import { drawNoises, receptionOf, type Reception, type Sending } from '../../../model/signal/reception';
import type { SignalKeys } from '../../../settings/display';
import { EBN0_LIMITS } from '../../../settings/ebN0';
import { readMovedGains } from '../../../settings/movedGains';
import type { Settings } from '../../../settings/settings';
import { conditionsOf, schemeSpecOf } from '../../../settings/specs';
import { resultCache } from '../../../state/browserCache';
import { useStore } from '../../../state/store';
import { useRun } from '../../../state/useRun';

/** Whether the energy control is Eb/N0, or Es/N0: the energy of one antenna. */
export type EnergyPer = 'bit' | 'antenna';

/** Each arrival costs a decision, whose work grows with the receivers. */
const arrivalsFor = (rxAntennas: number): number => (rxAntennas > 24 ? 100 : 250);
/** A symbol's distance costs more with more antennas, so fewer are searched on the page's own thread. */
const symbolsAtOnce = (txAntennas: number): number => (txAntennas > 12 ? LIKELIEST / 4 : LIKELIEST);

export interface Picture {
  /** The whole channel. That of `sending` is one receiver's part of it, if only one listens. */
  gains: Gains;
  sending: Sending;
  reception: Reception;
  energyDb: number;
  point: OperatingPoint;
  /** How many of the likeliest symbols were searched for competitors. */
  searched: number;
}

export function useReception(settings: Settings, design: Design, keys: SignalKeys, per: EnergyPer): Picture {
  const {
    'signal-ebn0': chosenDb,
    'signal-symbol': chosenSymbol,
    'signal-receivers': receivers,
    'signal-channel': draw,
    'signal-gains': moved,
  } = keys;
  const listening = receivers === 'one' ? 1 : conditionsOf(settings).rxAntennas;
  const noises = useMemo(
    () => drawNoises(arrivalsFor(listening), listening, settings.seed, draw),
    [listening, settings.seed, draw],
  );
  const quick = useMemo(() => {
    const conditions = conditionsOf(settings);
    // An antenna's energy is a symbol's, over its power.
    const pointAt = (db: number): OperatingPoint =>
      per === 'bit'
        ? operatingPoint(design, conditions, db)
        : operatingPoint(design, { ...conditions, energy: 'symbol' }, db + 10 * Math.log10(design.power));
    const telling = snrWithVisibleErrors(design, conditions, listening);
    const energyDb =
      chosenDb ??
      Math.round(bisect((db) => detectedSnr(pointAt(db)), telling, EBN0_LIMITS.min, EBN0_LIMITS.max));
    const point = pointAt(energyDb);
    const gains = drawGains(conditions, point, design.txAntennas, settings.seed, draw, readMovedGains(moved));
    const sending = {
      design,
      gains: receivers === 'one' ? atFirstReceiver(gains) : gains,
      snr: point.snr,
      costPerBit: point.assumedNoise * priorCostPerBit(conditions),
      symbols: listSymbols(design, symbolsAtOnce(design.txAntennas)),
      sent: symbolAt(design, symbolToShow(design, chosenSymbol)),
      noises,
    };
    return { gains, sending, energyDb, point };
  }, [settings, design, per, chosenDb, chosenSymbol, receivers, listening, draw, moved, noises]);

  // The likeliest symbols are drawn at once. A larger alphabet is searched whole when the sliders rest.
  const isDragging = useStore((state) => state.isDragging);
  const isWhole = quick.sending.symbols.length === listedCount(design);
  const key = JSON.stringify(isWhole || [settings, quick.energyDb, chosenSymbol, receivers, draw, moved]);
  const { latest } = useRun<{ key: string; competitors: ListedSymbol[] }>(
    key + isDragging,
    async (signal, report) => {
      if (isWhole || isDragging) return;
      const { sent, gains, snr, costPerBit } = quick.sending;
      const competitors = await resultCache.pool.ask(
        (worker) => worker.shortlist(schemeSpecOf(settings), sent, { gains, snr, costPerBit }),
        signal,
      );
      report(() => ({ key, competitors }));
    },
  );
  const found = latest?.key === key ? latest.competitors : null;

  return useMemo(() => {
    const sending = found ? { ...quick.sending, symbols: found } : quick.sending;
    const searched = found ? listedCount(sending.design) : sending.symbols.length;
    return { ...quick, sending, searched, reception: receptionOf(sending) };
  }, [quick, found]);
}
