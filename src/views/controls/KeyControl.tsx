import { useId, type ReactNode } from 'react';
import { Maths, plain } from '../../charts/Maths';
import { schemes } from '../../model/schemes/schemes';
import { displayTable, type Display } from '../../settings/display';
import type { Key } from '../../settings/keyTable';
import { settingTable, type Settings } from '../../settings/settings';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { Select } from './Select';
import { TypedInput } from './TypedInput';

const OPTION_NAMES: Record<string, string> = {
  ...Object.fromEntries(Object.entries(schemes).map(([scheme, { name }]) => [scheme, name])),
  map: 'MAP',
  ml: 'ML',
  huffman: 'Huffman',
  conv: 'convolutional',
  symbol: 'per symbol',
  frame: 'per frame',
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
      : { meaning: whenAbsent === 'none' ? 'none' : 'auto', onEmpty: () => onChange(definition.default) };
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

export function SettingControl<Name extends keyof Settings>({ name }: { name: Name }): ReactNode {
  const value = useStore((state) => state.settings[name]);
  return (
    <KeyControl
      definition={settingTable[name]}
      value={value}
      onChange={(next) => changeSettings({ [name]: next })}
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
