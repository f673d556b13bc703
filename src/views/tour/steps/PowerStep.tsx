import type { ReactNode } from 'react';
import { presets } from '../../../settings/presets';
import { DesignSliders } from '../../controls/DesignSliders';
import { Segmented } from '../../controls/Segmented';
import { PowerPanel } from '../../explore/power/PowerPanel';
import { Step } from '../Step';
import { useScenario } from '../useScenario';

const SIZES = { 7: presets.seven.settings, 10: presets.ten.settings };

export function PowerStep(): ReactNode {
  const { settings, asked, design, change, shortfall } = useScenario(SIZES[7]);
  return (
    <Step
      text={[
        'Lines are the *optimum*: the least power for each rate. EE-HSSK keeps close to the blue one; GSSK and HSSK mostly lie above it.',
        shortfall ??
          'With only *$M$* RF chains, the patterns run out at a *greatest rate*. Short of that, the limit costs almost nothing. Drag the ring to move the target.',
      ]}
      controls={
        <>
          <Segmented
            label="Antennas"
            options={
              [
                [7, '7 antennas'],
                [10, '10 antennas'],
              ] as const
            }
            value={asked.nt === 7 ? 7 : 10}
            onChange={(size) => change(SIZES[size])}
          />
          <DesignSliders settings={asked} onChange={change} names={['rf', 'dmin']} />
        </>
      }
      opens={{ settings: asked, display: { panel: 'power' } }}
    >
      <PowerPanel settings={settings} asked={asked} design={design} onChange={change} />
    </Step>
  );
}
