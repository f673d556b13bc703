import type { ReactNode } from 'react';
import { DistanceChart } from '../../../charts/signal/DistanceChart';
import type { SignalKeys } from '../../../settings/display';
import { designOf } from '../../../settings/feasibility';
import { integer, optional } from '../../../settings/field';
import { brief } from '../../../settings/format';
import { scenario } from '../../../settings/presets';
import { settingTable } from '../../../settings/settings';
import { Slider } from '../../controls/Slider';
import { useReception } from '../../explore/signal/useReception';
import { summaryOf, tableOf } from '../../explore/signal/words';
import { ASK } from '../../presenter/turns';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { useStages } from '../tried';
import { CostPanel } from './CostPanel';

const [NEAREST, FURTHEST] = [2, 4];
const CASES = [NEAREST, 3, FURTHEST].map((dmin) => scenario({ scheme: 'hssk', nt: 7, rate: 3, dmin }));
const DESIGNS = CASES.map(designOf);
const KEYS = { dmin: { ...settingTable.dmin, field: optional(integer(NEAREST, FURTHEST)), default: null } };
/** The energy here is that of one antenna. */
const PICTURE: SignalKeys = {
  'signal-ebn0': -5,
  'signal-symbol': 0,
  'signal-receivers': 'all',
  // A draw in which the spacing grows as it does on average: with the root of the distance.
  'signal-channel': 30,
  'signal-gains': [],
};

const STAGES = [
  {
    text: [
      'Now seven antennas send 3 bits to seven receive antennas. The picture shows one symbol and its two nearest competitors.',
      'Any two of these symbols differ in at least two antennas. That is the code’s *distance*, $d_min$. Another code can make it larger.',
    ],
  },
  {
    text: [
      'Each antenna spends the same energy as before, and the noise is the same. But more antennas differ, so the points move apart, and fewer arrivals go wrong.',
    ],
    question: 'Does the greater distance save energy?',
  },
  {
    text: [
      `No. Each antenna can be weaker, but more of them are on: the power rises from ${brief(DESIGNS[0].power)} to ${brief(DESIGNS[2].power)}.`,
      'The fair measure is *$E_b/N_0$*: all the energy spent on one bit, over the noise. It is given in *decibels (dB)*, where 3 dB is twice as much. For as few errors, the greater distance needs more.',
    ],
  },
];

export function DistanceStep(): ReactNode {
  const [tried, change, stage] = useStages(KEYS, ['Move them apart', ASK]);
  const dmin = stage === 1 ? NEAREST : (tried.dmin ?? FURTHEST);
  const pictures = [
    useReception(CASES[0], DESIGNS[0], PICTURE, 'antenna'),
    useReception(CASES[1], DESIGNS[1], PICTURE, 'antenna'),
    useReception(CASES[2], DESIGNS[2], PICTURE, 'antenna'),
  ];
  const [settings, picture] = [CASES[dmin - NEAREST], pictures[dmin - NEAREST]];
  const { arrivals } = picture.reception;
  return (
    <Step
      {...STAGES[stage - 1]}
      controls={
        stage > 1 && (
          <Slider
            label={settingTable.dmin.label}
            value={dmin}
            min={NEAREST}
            max={FURTHEST}
            onChange={(next) => change({ dmin: next })}
          />
        )
      }
      opens={{ settings, display: { panel: 'signal' } }}
    >
      {stage < 3 ? (
        <Panel
          title={`What the receiver sees at distance ${dmin}`}
          summary={summaryOf(picture)}
          settings={settings}
          table={() => tableOf(picture)}
          controls={
            <span className="strong" aria-hidden="true">
              {arrivals.filter(({ verdict }) => verdict !== 'right').length} of {arrivals.length} wrong
            </span>
          }
          caption="Dots arrive right, and crosses wrong. A cross inside the blue region lost to a symbol that is not drawn."
        >
          <DistanceChart
            txAntennas={settings.nt}
            reception={picture.reception}
            inView={pictures.flatMap(({ reception }) => reception.points.map(({ at }) => at))}
          />
        </Panel>
      ) : (
        <CostPanel cases={CASES} marked={dmin} />
      )}
    </Step>
  );
}
