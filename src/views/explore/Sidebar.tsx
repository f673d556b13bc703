import { memo, type ReactNode } from 'react';
import type { PanelName } from '../../settings/display';
import { presets } from '../../settings/presets';
import { defaultSettings, type Settings } from '../../settings/settings';
import { changeDisplay, changeSettings, setPins, useStore } from '../../state/store';
import { DesignSliders } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { Segmented } from '../controls/Segmented';

const GROUPS: Record<string, (keyof Settings)[]> = {
  Design: ['scheme', 'mapping', 'code', 'power', 'order', 'streams'],
  Link: ['nr', 'detector', 'frame', 'fec', 'depth', 'noise', 'energy'],
  Channel: ['fading', 'rice', 'txcorr', 'rxcorr', 'csi'],
  Simulation: ['ebn0', 'method', 'errors', 'max-frames', 'seed'],
};

const FIGURES: [PanelName, string][] = [
  ['power', 'Power'],
  ['errors', 'Errors'],
  ['tree', 'Tree'],
  ['alphabet', 'Alphabet'],
];

export function Sidebar({ shown }: { shown: PanelName | null }): ReactNode {
  const settings = useStore((state) => state.settings);
  const mode = useStore((state) => state.display.mode);
  return (
    <section className="sidebar" aria-label="Settings">
      <DesignSliders settings={settings} onChange={changeSettings} />
      {mode === 'present' && (
        <Segmented
          label="Figure"
          options={FIGURES}
          value={shown}
          onChange={(panel) => changeDisplay({ panel })}
        />
      )}
      {mode === 'normal' && <MoreSettings />}
    </section>
  );
}

function applyPreset(name: string): void {
  const { settings, pins } = Object.values(presets).find((preset) => preset.name === name) ?? {
    settings: { ...defaultSettings, rf: 3 },
    pins: [],
  };
  changeSettings(settings);
  setPins(pins);
}

const MoreSettings = memo(function MoreSettings(): ReactNode {
  return (
    <>
      <select aria-label="Presets" value="" onChange={(event) => applyPreset(event.target.value)}>
        <option value="" disabled>
          Presets from the paper
        </option>
        {Object.values(presets).map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
        <option>Start over</option>
      </select>
      <div>
        {Object.entries(GROUPS).map(([title, names]) => (
          <Disclosure key={title} title={title} names={names} />
        ))}
      </div>
    </>
  );
});
