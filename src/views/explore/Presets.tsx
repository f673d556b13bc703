import type { ReactNode } from 'react';
import { defaultDisplay } from '../../settings/display';
import { writePairs } from '../../settings/keyTable';
import { openingScene } from '../../settings/permalink';
import { presets, type Preset } from '../../settings/presets';
import { writeSettings } from '../../settings/settings';
import { changeDisplay, changeSettings, setPins, useStore } from '../../state/store';

const CHOICES: Preset[] = [
  ...Object.values(presets),
  { name: 'Start over', settings: openingScene.settings, pins: [] },
];

const fingerprint = ({ settings, pins }: Omit<Preset, 'name'>): string =>
  `${pins.length} ${writePairs(writeSettings(settings))}`;
const BY_FINGERPRINT = new Map(Object.values(presets).map((preset) => [fingerprint(preset), preset]));

/** Overlays stay: they are the user's own data. */
function apply({ settings, pins }: Preset): void {
  const { compare, bounds, metric, level, floor, arq, hide } = defaultDisplay;
  changeSettings(settings);
  changeDisplay({ compare, bounds, metric, level, floor, arq, hide });
  setPins(pins);
}

export function Presets(): ReactNode {
  const current = useStore((scene) => BY_FINGERPRINT.get(fingerprint(scene)));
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
