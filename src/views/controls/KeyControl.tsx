import { useId, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { schemes } from '../../model/schemes/schemes';
import { OPTION_NAMES, plain } from '../../settings/describe';
import { displayTable, type Display } from '../../settings/display';
import type { Key } from '../../settings/keyTable';
import { settingTable, type Settings } from '../../settings/settings';
import { chooseCustom } from '../../state/editAlphabet';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { Select } from './Select';
import { Slider } from './Slider';
import type { Track } from './track';
import { TypedInput } from './TypedInput';

/** The settings that are better dragged than typed. Small values of K matter most. */
const TRACKS: Partial<Record<keyof Settings, Track>> = {
  rice: { min: 0, max: 100, step: 0.5, knee: 3 },
  angle: { min: -90, max: 90, step: 0.5 },
  txcorr: { min: 0, max: 0.99, step: 0.01 },
  rxcorr: { min: 0, max: 0.99, step: 0.01 },
};

interface Props<T> {
  definition: Key<T>;
  value: T;
  onChange: (value: T) => void;
}

/** The control that a key's definition calls for: a list of its options, or a box to type in. */
export function KeyControl<T>({ definition, value, onChange }: Props<T>): ReactNode {
  const id = useId();
  const { field, label, help, whenAbsent } = definition;
  function choose(text: string): void {
    const reading = field.read(text);
    if ('value' in reading) onChange(reading.value);
  }
  const empty =
    whenAbsent === undefined
      ? undefined
      : {
          meaning: whenAbsent.startsWith('none') ? 'none' : 'auto',
          onEmpty: () => onChange(definition.default),
        };
  return (
    <div className="control">
      <label htmlFor={id}>
        <Maths>{label}</Maths>
      </label>
      {field.options ? (
        <Select
          id={id}
          label={plain(label)}
          options={field.options.map((option) => [option, OPTION_NAMES[option] ?? option] as const)}
          value={field.write(value)}
          onChange={choose}
        />
      ) : (
        <TypedInput
          id={id}
          label={plain(label)}
          field={field}
          value={value}
          onChange={onChange}
          empty={empty}
        />
      )}
      <p className="help">{help}</p>
    </div>
  );
}

function applyChoice(change: Partial<Settings>): void {
  if (change.scheme && schemes[change.scheme].reads.includes('symbols')) chooseCustom();
  else changeSettings(change);
}

export function SettingControl<Name extends keyof Settings>({ name }: { name: Name }): ReactNode {
  const value = useStore((state) => state.settings[name]);
  const track = TRACKS[name];
  if (track && typeof value === 'number') {
    const { label, help } = settingTable[name];
    return (
      <Slider
        label={label}
        help={help}
        value={value}
        {...track}
        onChange={(next) => changeSettings({ [name]: next })}
      />
    );
  }
  return (
    <KeyControl
      definition={settingTable[name]}
      value={value}
      onChange={(next) => applyChoice({ [name]: next })}
    />
  );
}

export function DisplayControl<Name extends keyof Display>({ name }: { name: Name }): ReactNode {
  const value = useStore((state) => state.display[name]);
  return (
    <KeyControl
      definition={displayTable[name]}
      value={value}
      onChange={(next) => changeDisplay({ [name]: next })}
    />
  );
}
