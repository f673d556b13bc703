import type { ReactNode } from 'react';
import { writePairs } from '../../settings/keyTable';
import { openingScene } from '../../settings/permalink';
import { isPinned } from '../../settings/pins';
import { presets, type Preset } from '../../settings/presets';
import { writeSettings, type Settings } from '../../settings/settings';
import { openPreset } from '../../state/openDesign';
import { useStore } from '../../state/store';

const CHOICES: Preset[] = [
  ...Object.values(presets),
  { name: 'Start over', settings: openingScene.settings, pins: [] },
];

const fingerprint = (settings: Settings): string => writePairs(writeSettings({ ...settings, symbols: null }));
const BY_FINGERPRINT = new Map(
  Object.values(presets).map((preset) => [fingerprint(preset.settings), preset]),
);

export function Presets(): ReactNode {
  const current = useStore(({ settings, pins }) => {
    const preset = BY_FINGERPRINT.get(fingerprint(settings));
    return preset?.pins.every((pin) => isPinned(pins, pin.settings)) ? preset : undefined;
  });
  return (
    <details>
      <summary>Presets</summary>
      <div className="presets">
        {CHOICES.map((preset) => (
          <button
            key={preset.name}
            type="button"
            aria-current={preset === current || undefined}
            onClick={() => openPreset(preset)}
          >
            {preset.name}
          </button>
        ))}
      </div>
    </details>
  );
}
