import type { ReactNode } from 'react';
import { HARDWARE_PRESETS, hardwareKeys, presetOf, type HardwareKeys } from '../../settings/hardwareKeys';
import { changeDisplay, undoable, useStore } from '../../state/store';
import { DisplayControl } from './KeyControl';
import { Segmented } from './Segmented';
import { Slider } from './Slider';
import type { Track } from './track';

export const LOSS_TRACK = { min: 80, max: 180, step: 0.5 };

const TRACKS: Record<Exclude<keyof HardwareKeys, 'loss' | 'backoff' | 'traffic'>, Track> = {
  efficiency: { min: 0.01, max: 1, step: 0.01 },
  'chain-power': { min: 0, max: 2, step: 0.005, knee: 0.02 },
  'modulator-power': { min: 0, max: 2, step: 0.005, knee: 0.02 },
  'receiver-power': { min: 0, max: 2, step: 0.005, knee: 0.02 },
  'switch-loss': { min: 0, max: 3, step: 0.05 },
  'fixed-power': { min: 0, max: 20, step: 0.01, knee: 0.1 },
  bandwidth: { min: 1e4, max: 1e8, step: 1e4, knee: 1e4 },
  sleep: { min: 0, max: 1, step: 0.05 },
};

function HardwareSlider({
  name,
  track,
  hasHelp,
}: {
  name: keyof typeof TRACKS | 'loss';
  track: Track;
  hasHelp?: boolean;
}): ReactNode {
  const value = useStore((state) => state.display[name]);
  const { label, field, help } = hardwareKeys[name];
  return (
    <Slider
      {...track}
      label={label}
      field={field}
      help={hasHelp ? help : undefined}
      value={value}
      onChange={(next) => changeDisplay({ [name]: next })}
    />
  );
}

export function LossSlider(): ReactNode {
  return <HardwareSlider name="loss" track={LOSS_TRACK} />;
}

/** All of the hardware but the loss, which is always in sight. */
export function HardwareControls({
  varied,
  hasTraffic,
}: {
  varied?: string;
  hasTraffic?: boolean;
}): ReactNode {
  const preset = useStore((state) => presetOf(state.display));
  return (
    <details className="hardware">
      <summary>
        Hardware <span className="help">{preset?.name ?? 'changed'}</span>
      </summary>
      <div className="stack">
        <Segmented
          label="Hardware preset"
          options={HARDWARE_PRESETS.map((each) => [each, each.name] as const)}
          value={preset ?? null}
          onChange={({ keys }) => undoable(() => changeDisplay(keys))}
        />
        {preset && <p className="help">{preset.source}</p>}
      </div>
      {(Object.keys(TRACKS) as (keyof typeof TRACKS)[]).map(
        (name) => name !== varied && <HardwareSlider key={name} name={name} track={TRACKS[name]} hasHelp />,
      )}
      <DisplayControl name="backoff" />
      {hasTraffic && <DisplayControl name="traffic" />}
    </details>
  );
}
