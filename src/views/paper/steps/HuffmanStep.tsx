import type { ReactNode } from 'react';
import { brief } from '../../../charts/format';
import { presets } from '../../../settings/presets';
import { DesignSliders } from '../../controls/DesignSliders';
import { Refused } from '../../controls/Refused';
import { TreePanel } from '../../explore/tree/TreePanel';
import { Step, useScenario } from '../Step';

export function HuffmanStep(): ReactNode {
  const { settings, design, refusal, change } = useScenario(presets.huffman.settings);
  return (
    <Step
      text={[
        'Data are fair coin flips, so how can some symbols come more often? Run a Huffman code backwards: read bits until they spell a codeword, and send its symbol. Short codewords turn up most. This is energy-efficient HSSK, and Table III.',
        'Press play to see the tree merge.',
        refusal ? (
          <Refused key="refusal" refusal={refusal} onFix={change} />
        ) : (
          `Only halves, quarters and so on can be had, so a target of ${brief(settings.rate)} bits gives ${brief(design?.rate ?? 0)}.`
        ),
      ]}
      controls={
        <DesignSliders settings={settings} onChange={change} names={['nt', 'rate']} mostAntennas={10} />
      }
      opens={{ settings, display: { panel: 'tree' } }}
    >
      <TreePanel settings={settings} design={design} playsMerges />
    </Step>
  );
}
