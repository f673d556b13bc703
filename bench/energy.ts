import { WorkContext } from '../src/runs/workContext';
import { questionOf } from '../src/runs/sweep/question';
import { runSweep } from '../src/runs/sweep/runSweep';
import { isConfirmed } from '../src/runs/tradeoffs/candidate';
import { needOf } from '../src/runs/tradeoffs/need';
import { runTradeoffs } from '../src/runs/tradeoffs/runTradeoffs';
import { costOf } from '../src/runs/tradeoffs/supplyCost';
import { winnersOf } from '../src/runs/tradeoffs/winners';
import { readLink } from '../src/settings/permalink';
import { COMPARISONS } from '../src/settings/schemeLists';
import { isWanted, round, type Row } from './measure';
import { inUnits } from './unit';

const NEEDS: [name: string, keys: string, mostUnits: number][] = [
  ['the default need', '', 1.5],
  ['6 bits, 16 antennas, 8 chains', 'rate=6&need-nt=16&need-rf=8', 3],
  ['BER, K = 5', 'need-metric=ber&rice=5', 6],
  ['BER, txcorr 0.5', 'need-metric=ber&txcorr=0.5', 6],
  ['BER, csi 0.02', 'need-metric=ber&csi=0.02', 6],
  ['joules, with the map of rate and loss', 'need-cost=joules', 3],
  [
    'every cost counted, with the map',
    'need-cost=joules&coherence=168&receiver-power=0.02&switch-loss=0.3',
    3,
  ],
  ['an ideal code', 'need-code=ideal', 5],
  ['an ideal code, bit by bit', 'need-code=ideal&decoding=bit', 5],
  ['4 bits, 64 antennas, 64 chains, 64 receivers', 'need-nt=64&need-rf=64&nr=64', 12],
  ['8 bits, 64 antennas, 8 chains, 8 receivers', 'rate=8&need-nt=64&need-rf=8&nr=8', 12],
];

/** Each scheme's best design, confirmed to the command's precision. */
export async function* tradeoffs(): AsyncGenerator<Row> {
  for (const [name, link, mostUnits] of NEEDS) {
    if (!isWanted('tradeoffs', name)) continue;
    const { settings, display: keys } = readLink(`#v=1&${link}`).scene;
    const need = needOf(settings, keys);
    const request = { need, keys, mapped: keys['need-cost'] === 'joules' ? COMPARISONS : null };
    const { units, result } = await inUnits((resultCache, signal) =>
      runTradeoffs(new WorkContext(resultCache, signal), request),
    );
    const winners = winnersOf(result.searchState, costOf(need, keys), result.advice).flatMap(
      ({ best }) => best ?? [],
    );
    yield {
      what: `tradeoffs, ${name}, one worker`,
      measured: `${round(units, 2)} units for ${result.searchState.candidates.length} designs`,
      target: `${mostUnits} units`,
      met: units <= mostUnits && winners.length >= 7 && winners.every(isConfirmed),
    };
  }
}

const PLANES: [name: string, keys: string, mostUnits: number][] = [
  ['the four opening schemes', '', 0.5],
  ['1,024-QAM', 'scheme=qam&order=1024&compare=qam', 0.4],
  ['HSSK with 1,024 symbols', 'scheme=hssk&nt=11&rate=10&compare=hssk', 0.5],
];
const MOST_MARGIN_DB = 0.05;

/** The Eb/N0 that an ideal code needs at each of the usual 24 throughputs. */
export async function* plane(): AsyncGenerator<Row> {
  for (const [name, link, mostUnits] of PLANES) {
    if (!isWanted('plane', name)) continue;
    const { settings, display } = readLink(`#v=1&vary=throughput&${link}`).scene;
    const request = {
      question: questionOf(display, settings),
      designs: display.compare.map((compared) => ({ settings, compared })),
      budgets: [Infinity],
    };
    const { units, result } = await inUnits((resultCache, signal) => runSweep(resultCache, request, signal));
    const margins = result.curves.map((points) => {
      const half = points.find(({ x, rate }) => rate !== null && x >= rate / 2)?.result;
      return half ? (half.high - half.low) / 2 : Infinity;
    });
    yield {
      what: `the plane, ${name}, one worker`,
      measured: `${round(units, 2)} units, to ±${round(Math.max(...margins), 2)} dB at half the rate`,
      target: `${mostUnits} units, ±${MOST_MARGIN_DB} dB`,
      met: units <= mostUnits && Math.max(...margins) <= MOST_MARGIN_DB,
    };
  }
}
