import { Fragment, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';

/** Our own markup, in which `$…$` holds symbols and `*…*` is set in `Tag`. */
export function Emphasised({ Tag = 'b', children }: { Tag?: 'b' | 'dfn'; children: string }): ReactNode {
  return children
    .replaceAll(' = ', '\u00a0=\u00a0')
    .replaceAll(/(?<=\d) dB/g, '\u00a0dB')
    .split('*')
    .map((part, i) => {
      const Part = i % 2 === 1 ? Tag : Fragment;
      return (
        <Part key={i}>
          <Maths>{part}</Maths>
        </Part>
      );
    });
}
