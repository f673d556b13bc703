import type { ReactNode } from 'react';
import { changeDisplay, useStore } from '../../state/store';
import { Segmented } from './Segmented';

export function DecodingButtons(): ReactNode {
  const decoding = useStore(({ display }) => display.decoding);
  return (
    <Segmented
      label="Decoding"
      options={[
        ['symbol', 'Whole symbols'],
        ['bit', 'Bit by bit'],
      ]}
      value={decoding}
      onChange={(next) => changeDisplay({ decoding: next })}
    />
  );
}
