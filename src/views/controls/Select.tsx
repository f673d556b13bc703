import type { ReactNode } from 'react';

interface Props<T> {
  id?: string;
  label: string;
  options: readonly (readonly [value: T, name: string])[];
  value: NoInfer<T>;
  disabled?: boolean;
  onChange: (value: T) => void;
}

export function Select<const T extends string>({ label, options, onChange, ...select }: Props<T>): ReactNode {
  return (
    <select
      {...select}
      aria-label={label}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
    >
      {options.map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}
