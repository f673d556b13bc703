import type { ReactNode } from 'react';
import { defaultDisplay } from '../../settings/display';
import { openingScene } from '../../settings/permalink';
import { presets, type Preset } from '../../settings/presets';
import { writeSettings } from '../../settings/settings';
import { changeDisplay, changeSettings, setPins, useStore } from '../../state/store';

const CHOICES: Preset[] = [
  ...Object.values(presets),
  { name: 'Start over', settings: openingScene.settings, pins: [] },
];

/** Overlays stay: they are the user's own data. */
function apply({ settings, pins }: Preset): void {
  const { compare, bounds, metric, level, floor, arq } = defaultDisplay;
  changeSettings(settings);
  changeDisplay({ compare, bounds, metric, level, floor, arq });
  setPins(pins);
}

export function Presets(): ReactNode {
  const current = useStore(({ settings, pins }) =>
    Object.values(presets).find(
      (preset) =>
        preset.pins.length === pins.length &&
        String(writeSettings(preset.settings)) === String(writeSettings(settings)),
    ),
  );
  return (
    <details>
      <summary>Presets</summary>
      <div className="presets">
        {CHOICES.map((preset) => (
          <button
            key={preset.name}
            type="button"
            aria-current={preset === current || undefined}
            onClick={() => apply(preset)}
          >
            {preset.name}
          </button>
        ))}
      </div>
    </details>
  );
}
