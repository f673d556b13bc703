import type { ReactNode } from 'react';
import { presets } from '../../../settings/presets';
import { DesignSliders } from '../../controls/DesignSliders';
import { Segmented } from '../../controls/Segmented';
import { PowerPanel } from '../../explore/power/PowerPanel';
import { Step, useScenario } from '../Step';

const SIZES = { 7: presets.seven.settings, 10: presets.ten.settings };

export function PowerStep(): ReactNode {
  const { settings, design, change } = useScenario(SIZES[7]);
  return (
    <Step
      text={[
        'No scheme on a given code lies below its line. EE-HSSK sits on it, while GSSK climbs in whole antennas and stops early.',
        'A greater distance costs power. A limit of $M$ RF chains costs almost none, until the rate nears the capacity that is left.',
      ]}
      controls={
        <>
          <Segmented
            label="Antennas"
            options={
              [
                [7, '$N_T$ = 7'],
                [10, '$N_T$ = 10'],
              ] as const
            }
            value={settings.nt === 7 ? 7 : 10}
            onChange={(size) => change(SIZES[size])}
          />
          <DesignSliders settings={settings} onChange={change} names={['rf', 'dmin']} />
        </>
      }
      opens={{ settings, display: { panel: 'power' } }}
    >
      <PowerPanel settings={settings} design={design} onChange={change} />
    </Step>
  );
}
