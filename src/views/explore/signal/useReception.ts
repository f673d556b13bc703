import { useMemo } from 'react';
import { priorCostPerBit, snrPerAntenna } from '../../../model/conditions';
import type { Design } from '../../../model/schemes/design';
import { drawGains } from '../../../model/signal/drawGains';
import { atFirstReceiver, type Gains } from '../../../model/signal/gains';
import { listedCount, listSymbols, symbolAt } from '../../../model/signal/listedSymbols';
import { shortlist } from '../../../model/signal/neighbours';
import { useStore } from '../../../state/store';
import { useSliced } from '../../../state/useSliced';
import { symbolToShow, tellingSnr } from '../../../model/signal/opening';
import { drawNoises, receptionOf, type Reception, type Sending } from '../../../model/signal/reception';
import type { SignalKeys } from '../../../settings/display';
import { EBN0_LIMITS } from '../../../settings/ebN0';
import { readMovedGains } from '../../../settings/movedGains';
import type { Settings } from '../../../settings/settings';
import { conditionsOf } from '../../../settings/specs';

/** Whether the energy control is Eb/N0, or Es/N0: the energy of one antenna. */
export type EnergyPer = 'bit' | 'antenna';

/** Each arrival costs a decision, whose work grows with the receivers. */
const arrivalsFor = (rxAntennas: number): number => (rxAntennas > 24 ? 100 : 250);

export interface Picture {
  /** The whole channel. That of `sending` is one receiver's part of it, if only one listens. */
  gains: Gains;
  sending: Sending;
  reception: Reception;
  energyDb: number;
  /** How many of the likeliest symbols were searched for rivals. */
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
  const quick = useMemo(() => {
    const conditions = conditionsOf(settings);
    const gains = drawGains(conditions, design.txAntennas, settings.seed, draw, readMovedGains(moved));
    const heard = receivers === 'one' ? atFirstReceiver(gains) : gains;
    const snrAtZeroDb =
      per === 'bit'
        ? snrPerAntenna(design, conditions, 0)
        : snrPerAntenna(
            { ...design, rate: 1, targetRate: 1, power: 1 },
            { ...conditions, codedFrames: null },
            0,
          );
    const tellingDb = Math.round(10 * Math.log10(tellingSnr(design, heard.rxAntennas) / snrAtZeroDb));
    const energyDb = chosenDb ?? Math.max(EBN0_LIMITS.min, Math.min(EBN0_LIMITS.max, tellingDb));
    const sending = {
      design,
      gains: heard,
      snr: snrAtZeroDb * 10 ** (energyDb / 10),
      costPerBit: priorCostPerBit(conditions),
      symbols: listSymbols(design),
      sent: symbolAt(design, symbolToShow(design, chosenSymbol)),
      noises: drawNoises(arrivalsFor(heard.rxAntennas), heard.rxAntennas, settings.seed, draw),
    };
    return { gains, sending, energyDb };
  }, [settings, design, per, chosenDb, chosenSymbol, receivers, draw, moved]);

  // The likeliest symbols are drawn at once. A larger alphabet is searched whole when the sliders rest.
  const isDragging = useStore((state) => state.isDragging);
  const search = useMemo(() => {
    const { sending } = quick;
    const isWhole = sending.symbols.length === listedCount(sending.design);
    return isWhole || isDragging ? null : () => shortlist(sending.design, sending.sent, sending);
  }, [quick, isDragging]);
  const { result, isCurrent } = useSliced(search);
  const found = isCurrent ? result : null;

  return useMemo(() => {
    const sending = found ? { ...quick.sending, symbols: found } : quick.sending;
    const searched = found ? listedCount(sending.design) : sending.symbols.length;
    return { ...quick, sending, searched, reception: receptionOf(sending) };
  }, [quick, found]);
}
