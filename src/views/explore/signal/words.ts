import { schemes } from '../../../model/schemes/schemes';
import { printSignal } from '../../../model/schemes/table';
import { codewordAt } from '../../../model/shaping/symbolGroups';
import { brief, count, dyadic, fixed } from '../../../settings/format';
import { onAxis } from '../../../settings/metricNames';
import type { Settings } from '../../../settings/settings';
import type { Table } from '../../shell/DataTable';
import type { EnergyPer, Picture } from './useReception';

export const ENERGY_NAMES: Record<EnergyPer, string> = { bit: '$E_b/N_0$', antenna: '$E_s/N_0$' };

/** All that the picture rests on, for the figure itself, so that an export says it too. */
export function notesOf(
  { gains, sending, reception, energyDb, searched }: Picture,
  per: EnergyPer,
  detector: string,
  settings: Settings,
): string[] {
  const { design } = sending;
  const { isAlamouti } = schemes[settings.scheme];
  const listening = sending.gains.rxAntennas;
  const plane =
    listening > 1
      ? ['Exact for this point and', design.size > 2 ? 'its 2 competitors' : 'its only competitor']
      : ['The complex plane'];
  return [
    ...plane,
    ...(listening < gains.rxAntennas
      ? [`at ${isAlamouti ? 'branch' : 'receiver'} 1 of ${gains.rxAntennas} alone`]
      : []),
    ...(isAlamouti ? ['2 branches a receiver'] : []),
    onAxis(`${detector}, ${ENERGY_NAMES[per]} = ${brief(energyDb)} dB`, settings),
    ...(settings.coherence === null ? [] : ['Channel from pilots']),
    ...(settings.noise === 'paper' ? ['with noise $N_0/2$'] : []),
    ...(reception.contenders < design.size ? [`Nearest ${reception.contenders} symbols`] : []),
    ...(searched < design.size ? [`of the likeliest ${count(searched)}`] : []),
  ];
}

export function summaryOf({ sending: { design, sent }, reception: { arrivals } }: Picture): string {
  const wrong = arrivals.filter(({ verdict }) => verdict !== 'right').length;
  return `Symbol ${printSignal(sent.signal, design.txAntennas)} is sent ${arrivals.length} times over one channel, and ${wrong} arrive wrong.`;
}

export function methodOf({ sending }: Picture): string {
  return sending.gains.rxAntennas === 1
    ? 'A point is the sum of its antennas’ gains: drag a numbered gain, and every point that uses it moves. The detector picks the point in whose region an arrival lands. Click a point to send it.'
    : 'Among these symbols the picture is exact: noise across their plane adds the same to each squared distance. A diamond is an arrival that a symbol outside the plane wins. Click a point to send it.';
}

export function tableOf({ sending: { design }, reception: { points, arrivals } }: Picture): Table {
  return {
    columns: ['Symbol', 'Bits', 'Probability', 'x', 'y', 'Arrivals won'],
    rows: points.map(({ symbol, signal, length, at: [x, y] }) => [
      printSignal(signal, design.txAntennas),
      codewordAt(design.lengths, BigInt(symbol)),
      dyadic(length),
      fixed(x),
      fixed(y),
      String(arrivals.filter(({ decided }) => decided === symbol).length),
    ]),
  };
}
