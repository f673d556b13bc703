import type { ReactNode } from 'react';

interface Props {
  checked: boolean;
  disabled?: boolean;
  onChange: () => void;
  children: ReactNode;
}

export function Check({ children, ...input }: Props): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      <span>{children}</span>
    </label>
  );
}

/** The chosen items with one switched on or off, in the order of `all`. */
export function toggled<T>(all: readonly T[], chosen: readonly unknown[], item: T): T[] {
  return all.filter((each) => chosen.includes(each) !== (each === item));
}
