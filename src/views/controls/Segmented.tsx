import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';

interface Props<T> {
  label: string;
  options: readonly (readonly [value: T, name: string])[];
  value: NoInfer<T> | null;
  onChange: (value: T) => void;
}

export function Segmented<const T>({ label, options, value, onChange }: Props<T>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, name]) => (
        <button key={name} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          <Maths>{name}</Maths>
        </button>
      ))}
    </div>
  );
}
