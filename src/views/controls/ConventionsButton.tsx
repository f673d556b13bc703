import type { ReactNode } from 'react';
import { isFair } from '../../settings/conventions';
import { switchConventions } from '../../state/openDesign';
import { useStore } from '../../state/store';

const TITLES = {
  'Paper’s conventions': 'Half the noise, Huffman’s mapping, borrowed bits free, and the paper’s rivals',
  'Compare fairly':
    'The textbook’s noise, the whole rate, borrowed bits charged, and each rival’s best design',
};

export function ConventionsButton(): ReactNode {
  const label = useStore(({ settings, display }) =>
    isFair(settings, display) ? 'Paper’s conventions' : 'Compare fairly',
  );
  return (
    <button type="button" className="offer" title={TITLES[label]} onClick={switchConventions}>
      {label}
    </button>
  );
}
