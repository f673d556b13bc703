import { useState, type ReactNode } from 'react';
import { ROUND_COSTS } from '../../settings/everyCost';
import { settingTable, coherenceField } from '../../settings/settings';
import { changeSettings, useStore } from '../../state/store';
import { Select } from './Select';
import { Slider } from './Slider';

const NAMES = { perfect: 'perfect', pilots: 'from pilots', error: 'fixed error' };
/** Small values matter most. */
const TRACKS = {
  coherence: { min: 2, max: 2000, knee: 10 },
  csi: { min: 0.005, max: 1, step: 0.005, knee: 0.05 },
};
const HELP = {
  coherence:
    'The symbol periods for which the channel holds. Each antenna sends a pilot in them, which takes energy and time.',
  csi: 'The variance of the error in each channel gain, whatever the Eb/N0.',
};

/** How the receiver knows the channel: one choice, and the one number that it needs. */
export function ChannelKnowledge(): ReactNode {
  const coherence = useStore(({ settings }) => settings.coherence);
  const csi = useStore(({ settings }) => settings.csi);
  // A value that is switched off comes back with its choice.
  const [last, setLast] = useState({ coherence: ROUND_COSTS.coherence, csi: 0.05 });
  const kept = { coherence: coherence ?? last.coherence, csi: csi || last.csi };
  const name = coherence === null ? csi > 0 && 'csi' : 'coherence';
  function choose(choice: keyof typeof NAMES): void {
    setLast(kept);
    changeSettings({
      coherence: choice === 'pilots' ? kept.coherence : null,
      csi: choice === 'error' ? kept.csi : 0,
    });
  }
  return (
    <>
      <label className="control">
        <span>Knowledge</span>
        <Select
          label="Channel knowledge"
          options={Object.entries(NAMES) as [keyof typeof NAMES, string][]}
          value={name ? ({ coherence: 'pilots', csi: 'error' } as const)[name] : 'perfect'}
          onChange={choose}
        />
      </label>
      {name && (
        <Slider
          key={name}
          {...TRACKS[name]}
          label={settingTable[name].label}
          help={HELP[name]}
          field={name === 'csi' ? settingTable.csi.field : coherenceField}
          value={kept[name]}
          onChange={(next) => changeSettings({ [name]: next })}
        />
      )}
    </>
  );
}
