import type { ReactNode } from 'react';
import { fixed } from '../../../charts/format';
import { SymbolGrid } from '../../../charts/SymbolGrid';
import { countOf } from '../../../model/countOf';
import { tableOf } from '../../../model/schemes/table';
import { schemeName } from '../../../settings/comparisons';
import { presets } from '../../../settings/presets';
import { DesignSliders } from '../../controls/DesignSliders';
import { Refused } from '../../controls/Refused';
import { Segmented } from '../../controls/Segmented';
import { Panel } from '../../shell/Panel';
import { Step, useScenario, type Scenario } from '../Step';

const MOST_ANTENNAS = 7;
const MOST_SYMBOLS = 128;

function SmallAlphabet({ settings, design, refusal, change }: Scenario): ReactNode {
  const title = `${schemeName(settings)} alphabet`;
  if (refusal)
    return (
      <Panel title={title} summary={refusal.message}>
        <div className="empty">
          <Refused refusal={refusal} onFix={change} />
        </div>
      </Panel>
    );
  if (!design || design.size > MOST_SYMBOLS)
    return (
      <Panel title={title} summary="Too large to draw.">
        <p className="empty">This alphabet is too large for the page. Open it in Explore.</p>
      </Panel>
    );
  const summary = `${countOf(design.rate, 'bit')} at power ${fixed(design.power)}, with ${countOf(design.rfChains, 'RF chain')}.`;
  return (
    <Panel
      title={title}
      summary={summary}
      controls={<span aria-hidden="true">{summary}</span>}
      settings={settings}
      table={() => ({
        columns: ['Bits', 'Symbol'],
        rows: tableOf(design).map(({ bits, symbol }) => [bits, symbol]),
      })}
    >
      <SymbolGrid design={design} />
    </Panel>
  );
}

export function SskStep(): ReactNode {
  const scenario = useScenario(presets.gssk.settings);
  const { settings, change } = scenario;
  return (
    <Step
      text={[
        'Space shift keying (SSK) sends no amplitude and no phase. It switches one antenna on, and the receiver works out which.',
        'Generalised SSK lights a fixed number $n_t$ of them, and so has more patterns. This is Table I. Each lit antenna costs a unit of power and an RF chain, the electronics behind it.',
        'Ask for 4 bits: five antennas have too few pairs.',
      ]}
      controls={
        <>
          <Segmented
            label="Scheme"
            options={[
              ['ssk', 'SSK'],
              ['gssk', 'GSSK'],
            ]}
            value={settings.scheme === 'ssk' ? 'ssk' : 'gssk'}
            onChange={(scheme) => change({ scheme, nt: 5, rate: scheme === 'ssk' ? 2 : 3 })}
          />
          <DesignSliders
            settings={settings}
            onChange={change}
            names={['nt', 'rate']}
            mostAntennas={MOST_ANTENNAS}
            rateStep={1}
          />
        </>
      }
      opens={{ settings }}
    >
      <SmallAlphabet {...scenario} />
    </Step>
  );
}

export function HsskStep(): ReactNode {
  const scenario = useScenario(presets.hssk.settings);
  const { settings, change } = scenario;
  return (
    <Step
      text={[
        'Hamming-code-aided SSK takes its symbols from a binary code, so their weight, the number of lit antennas, varies. The same five antennas now carry 4 bits: Table II.',
        'The code also sets $d_min$, the fewest antennas in which two symbols differ. Try 3, at 2 bits.',
      ]}
      controls={
        <DesignSliders
          settings={settings}
          onChange={change}
          names={['nt', 'dmin', 'rate']}
          mostAntennas={MOST_ANTENNAS}
          rateStep={1}
        />
      }
      opens={{ settings }}
    >
      <SmallAlphabet {...scenario} />
    </Step>
  );
}
