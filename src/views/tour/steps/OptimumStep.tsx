import type { ReactNode } from 'react';
import { Chart } from '../../../charts/Chart';
import type { PlotContent } from '../../../charts/drawing';
import { schemeLooks } from '../../../charts/looks';
import { WeightBars } from '../../../charts/WeightBars';
import { paperCode } from '../../../model/codes/lexicode';
import { frontier } from '../../../model/shaping/frontier';
import { optimumAt } from '../../../model/shaping/optimum';
import { weightShares } from '../../../model/shaping/weightShares';
import { decimal } from '../../../settings/field';
import { brief, fixed, probability } from '../../../settings/format';
import { key } from '../../../settings/keyTable';
import { scenario } from '../../../settings/presets';
import { Slider } from '../../controls/Slider';
import { OPTIMUM_LOOK } from '../../explore/power/powerSeries';
import { Enlargeable, useEnlarged } from '../../shell/Enlargeable';
import { Panel } from '../../shell/Panel';
import { plotTable } from '../../shell/plotTable';
import { Step } from '../Step';
import { Tex } from '../Tex';
import { useTried } from '../tried';

const ANTENNAS = 7;
const { spectrum } = paperCode(ANTENNAS, 2);
const KEYS = {
  beta: key(decimal(0, 1), 0.3, 'Weighting $β$', 'What each further antenna multiplies a probability by.'),
};
const CURVE = frontier(spectrum);

export function OptimumStep(): ReactNode {
  const [{ beta }, change] = useTried(KEYS);
  const enlarged = useEnlarged(['shares', 'least']);
  const optimum = optimumAt(spectrum, Math.log2(beta));
  const settings = scenario({ nt: ANTENNAS, rate: Number(optimum.rate.toFixed(4)) });
  const reading = `${fixed(optimum.rate)} bits at power ${fixed(optimum.power)}`;
  const conditions = `$N_T$ = ${ANTENNAS}, $d_min$ = 2, $β$ = ${brief(beta)}`;
  const plot: PlotContent = {
    x: { label: 'Rate (bits per symbol)', domain: [2, ANTENNAS - 0.8], kind: 'whole' },
    y: { label: 'Power (antennas on)', domain: [0, 4], kind: 'whole' },
    series: [
      {
        name: reading,
        look: { ...schemeLooks['ee-hssk'], dash: null, isLarge: true },
        points: [{ x: optimum.rate, y: optimum.power }],
      },
      {
        name: 'Optimum',
        look: OPTIMUM_LOOK,
        points: CURVE.map(({ rate, power }) => ({ x: rate, y: power })),
      },
    ],
  };
  return (
    <Step
      text={[
        'Symbols need not be equally likely. Sending light ones more often saves power, but a symbol that is easy to guess carries fewer bits.',
        'The best trade takes one number, *$β$*. Each further antenna multiplies a symbol’s probability by it:',
        <Tex key="optimum">{'P(\\text{symbol}) \\propto \\beta^{\\,\\text{weight}}'}</Tex>,
        'This is the *Maxwell–Boltzmann distribution* of probabilistic shaping. Slide it. At 0 only single antennas are sent, as in SSK. At 1 all symbols are alike, as in HSSK.',
      ]}
      controls={
        <Slider
          label={KEYS.beta.label}
          value={beta}
          min={0}
          max={1}
          step={0.01}
          onChange={(next) => change({ beta: next })}
        />
      }
      opens={{ settings }}
    >
      <div className="pair">
        <Enlargeable name="shares" enlarged={enlarged}>
          <Panel
            title="Share by weight"
            summary={`At β = ${brief(beta)}: ${reading}.`}
            settings={settings}
            conditions={conditions}
            table={() => ({
              columns: ['Weight', 'Symbols', 'Probability of each'],
              rows: spectrum.map(({ weight, count }, i) => [
                String(weight),
                String(count),
                probability(optimum.log2Probability[i]),
              ]),
            })}
          >
            <WeightBars shares={weightShares(null, { spectrum, optimum })} colour="ee-hssk" />
          </Panel>
        </Enlargeable>
        <Enlargeable name="least" enlarged={enlarged}>
          <Panel
            title="Least power"
            summary={`${reading}, on ${ANTENNAS} antennas.`}
            settings={settings}
            conditions={conditions}
            table={() => plotTable(plot)}
          >
            <Chart label="Least power against rate" {...plot} />
          </Panel>
        </Enlargeable>
      </div>
    </Step>
  );
}
