import type { ReactNode } from 'react';
import { SymbolGrid } from '../../../charts/SymbolGrid';
import { countOf } from '../../../model/countOf';
import { tableOf } from '../../../model/schemes/table';
import { schemeName } from '../../../settings/comparisons';
import { bitsText, fixed } from '../../../settings/format';
import { presets, scenario } from '../../../settings/presets';
import { bestReachable, type Reached } from '../../../settings/reach';
import { DesignSliders } from '../../controls/DesignSliders';
import { Segmented } from '../../controls/Segmented';
import { ASK } from '../../presenter/turns';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { useScenario } from '../useScenario';

const SLIDERS = { mostAntennas: 7, rateStep: 1 };
const MOST_SYMBOLS = 128;
const [FIVE_BY_SSK, FIVE_BY_GSSK] = [scenario({ scheme: 'ssk', nt: 5, rate: 2 }), presets.gssk.settings];

function SmallAlphabet({ settings, design, shortfall }: Reached & { shortfall?: string | null }): ReactNode {
  const title = `${schemeName(settings)} alphabet`;
  if (!design || design.size > MOST_SYMBOLS)
    return (
      <Panel title={title} summary="Too large to draw.">
        <p className="empty">This alphabet is too large for the page. Open it in Explore.</p>
      </Panel>
    );
  const summary = `${bitsText(design.rate)} at power ${fixed(design.power)}, with ${countOf(design.rfChains, 'RF chain')}.`;
  return (
    <Panel
      title={title}
      summary={summary}
      controls={<span aria-hidden="true">{summary}</span>}
      settings={settings}
      caption={shortfall ?? undefined}
      table={() => ({
        columns: ['Bits', 'Symbol'],
        rows: tableOf(design).map(({ bits, symbol }) => [bits, symbol]),
      })}
    >
      <SymbolGrid design={design} />
    </Panel>
  );
}

export function GsskStep(): ReactNode {
  const tried = useScenario(FIVE_BY_GSSK, [ASK]);
  const { settings, asked, change, stage } = tried;
  if (stage === 1)
    return (
      <Step
        text={[
          'The *alphabet* lists the symbols, and the *rate* is the bits that each carries. Five antennas, one at a time, make only 2 whole bits.',
          'An antenna that is on costs one unit of *power*, and needs an *RF chain*, the radio electronics behind it.',
        ]}
        question="Switch on two of the five at once. How many bits can a symbol carry now?"
        opens={{ settings: FIVE_BY_SSK }}
      >
        <SmallAlphabet {...bestReachable(FIVE_BY_SSK)} />
      </Step>
    );
  return (
    <Step
      text={[
        'Five antennas make ten pairs, and eight of those carry 3 bits. This is *generalised SSK (GSSK)*: every symbol has the same number on.',
        'The third bit has doubled the power. Try 7 antennas and 5 bits, and see it rise again.',
      ]}
      controls={
        <>
          <Segmented
            label="Scheme"
            options={[
              ['ssk', 'SSK'],
              ['gssk', 'GSSK'],
            ]}
            value={asked.scheme === 'ssk' ? 'ssk' : 'gssk'}
            onChange={(scheme) => change(scheme === 'ssk' ? FIVE_BY_SSK : FIVE_BY_GSSK)}
          />
          <DesignSliders settings={asked} onChange={change} names={['nt', 'rate']} {...SLIDERS} />
        </>
      }
      opens={{ settings }}
    >
      <SmallAlphabet {...tried} />
    </Step>
  );
}

export function HsskStep(): ReactNode {
  const tried = useScenario(presets.hssk.settings);
  const { settings, asked, change } = tried;
  // The distance is explained in the next step, but a released link may have set it here.
  const setsDistance = asked.dmin !== presets.hssk.settings.dmin;
  return (
    <Step
      text={[
        'A symbol’s *weight* is its number of antennas on, and it need not be fixed. *Hamming-code-aided SSK (HSSK)* takes its symbols from a *code*: a set of patterns chosen by a rule. Here the rule is an odd weight.',
        'Five antennas now carry 4 bits. The power is the mean weight. Try 3 bits, and the heavy symbols go unused.',
      ]}
      controls={
        <DesignSliders
          settings={asked}
          onChange={change}
          names={setsDistance ? ['nt', 'dmin', 'rate'] : ['nt', 'rate']}
          {...SLIDERS}
        />
      }
      opens={{ settings }}
    >
      <SmallAlphabet {...tried} />
    </Step>
  );
}
