import type { ReactNode } from 'react';
import { FAIR_DISPLAY, hasPaperConventions, PAPER_DISPLAY } from '../../settings/conventions';
import { defaultDisplay } from '../../settings/display';
import { writePairs } from '../../settings/keyTable';
import { isOverlayId } from '../../settings/overlays';
import { openingScene } from '../../settings/permalink';
import { isPinned } from '../../settings/pins';
import { presets, type Preset } from '../../settings/presets';
import { writeSettings, type Settings } from '../../settings/settings';
import { openDesign } from '../../state/openDesign';
import { useStore } from '../../state/store';

const CHOICES: Preset[] = [
  ...Object.values(presets),
  { name: 'Start over', settings: openingScene.settings, pins: [] },
];

const fingerprint = (settings: Settings): string => writePairs(writeSettings({ ...settings, symbols: null }));
const BY_FINGERPRINT = new Map(
  Object.values(presets).map((preset) => [fingerprint(preset.settings), preset]),
);

function apply({ settings, pins }: Preset): void {
  const { bounds, metric, level, floor, arq } = defaultDisplay;
  const { rivals, compare } = hasPaperConventions(settings) ? PAPER_DISPLAY : FAIR_DISPLAY;
  // Which of their overlays the user hides is no part of a preset.
  const hide = useStore.getState().display.hide.filter(isOverlayId);
  openDesign({ settings, pins, display: { compare, bounds, metric, level, floor, arq, rivals, hide } });
}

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
            onClick={() => apply(preset)}
          >
            {preset.name}
          </button>
        ))}
      </div>
    </details>
  );
}
