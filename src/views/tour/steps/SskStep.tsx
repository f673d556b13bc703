import { useMemo, type ReactNode } from 'react';
import { SignalChart } from '../../../charts/signal/SignalChart';
import { tableOf } from '../../../model/schemes/table';
import { defaultDisplay, displayTable, MOST_CHANNELS, type SignalKeys } from '../../../settings/display';
import { designOf } from '../../../settings/feasibility';
import { withMovedGain } from '../../../settings/movedGains';
import { scenario } from '../../../settings/presets';
import { Segmented } from '../../controls/Segmented';
import { Slider } from '../../controls/Slider';
import { useReception } from '../../explore/signal/useReception';
import { summaryOf, tableOf as pointsTable } from '../../explore/signal/words';
import { ASK } from '../../presenter/turns';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { useStages, withDefaults } from '../tried';

const SETTINGS = scenario({ scheme: 'ssk', nt: 4, nr: 1, rate: 2 });
const DESIGN = designOf(SETTINGS);
const BITS = tableOf(DESIGN).map(({ bits }, symbol) => [symbol, bits] as const);
/** So strong a signal that its cloud hides under its point. */
const QUIET_DB = 45;
/** The slider counts noise up from this Eb/N0, since neither that nor decibels are explained yet. */
const FAINT_DB = 15;
const KEYS = withDefaults(displayTable, {
  'signal-symbol': 2,
  'signal-ebn0': -3,
  // A draw whose four points are well spread.
  'signal-channel': 362,
  'signal-gains': defaultDisplay['signal-gains'],
});

const STAGES = [
  {
    text: [
      'A transmitter has four antennas. To send two bits, it switches one of them on. This is *space shift keying (SSK)*, and each choice is a *symbol*.',
      'The *channel* is the way through the air. It scales and turns each antenna’s wave by a *gain* of its own, so the receiver sees each antenna as a different point.',
    ],
    question:
      'Noise pushes every arrival off its point. How can the receiver still tell which antenna was on?',
  },
  {
    text: [
      'It knows the four points, and picks the nearest. Lines part the *regions* in which each point wins, and its *competitors* are the other three.',
      'An arrival that noise pushes over a line is read as the wrong bits. Add noise, or drag two points together, and more go wrong.',
    ],
  },
];

export function SskStep(): ReactNode {
  const [tried, change, stage] = useStages(KEYS, [ASK]);
  const isNoisy = stage > 1;
  const keys = useMemo(
    (): SignalKeys => ({ ...tried, 'signal-receivers': 'all', ...(!isNoisy && { 'signal-ebn0': QUIET_DB }) }),
    [tried, isNoisy],
  );
  const picture = useReception(SETTINGS, DESIGN, keys, 'bit');
  const { sending, reception, energyDb } = picture;
  const [symbol, bits] = BITS[sending.sent.symbol];
  const right = reception.arrivals.filter(({ verdict }) => verdict === 'right').length;
  return (
    <Step
      {...STAGES[stage - 1]}
      controls={
        <>
          <div className="row">
            Send
            <Segmented
              label="Bits to send"
              options={BITS}
              value={symbol}
              onChange={(next) => change({ 'signal-symbol': next })}
            />
            {isNoisy && (
              <button
                type="button"
                className="link"
                onClick={() =>
                  change({
                    'signal-channel': (tried['signal-channel'] % MOST_CHANNELS) + 1,
                    'signal-gains': [],
                  })
                }
              >
                New channel
              </button>
            )}
          </div>
          {isNoisy && (
            <Slider
              label="Noise"
              value={FAINT_DB - energyDb}
              min={0}
              max={30}
              onChange={(next) => change({ 'signal-ebn0': FAINT_DB - next })}
            />
          )}
        </>
      }
      opens={{ settings: SETTINGS, display: { ...keys, panel: 'signal' } }}
    >
      <Panel
        title="From bits to bits"
        summary={summaryOf(picture)}
        settings={SETTINGS}
        table={() => pointsTable(picture)}
        caption={
          isNoisy
            ? 'Dots arrive right, and crosses wrong.'
            : 'Each point is one antenna’s wave as it arrives. Its line shows how it was scaled and turned.'
        }
      >
        <ol className="chain">
          <li>
            <b>Transmitter</b> bits {bits}: antenna {symbol} on
          </li>
          <li>
            <b>Channel</b> {isNoisy ? 'its gain, and noise' : 'its gain, without noise'}
          </li>
          <li>
            <b>Receiver</b>{' '}
            {isNoisy ? `right ${right} times in ${reception.arrivals.length}` : `sees point ${symbol}`}
          </li>
        </ol>
        <div className="panel-body magnified">
          <SignalChart
            gains={picture.gains}
            sending={sending}
            reception={reception}
            // The regions and the arrivals are the answer to the step's question.
            hasPointsOnly={!isNoisy}
            onChoose={(next) => change({ 'signal-symbol': next })}
            onMoveGain={(antenna, to) =>
              change({ 'signal-gains': withMovedGain(tried['signal-gains'], [antenna, ...to]) })
            }
          />
        </div>
      </Panel>
    </Step>
  );
}
