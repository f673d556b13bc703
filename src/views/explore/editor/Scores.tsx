import type { ReactNode } from 'react';
import { Maths } from '../../../charts/Maths';
import type { ClosestPairs } from '../../../model/schemes/closestPairs';
import type { Design } from '../../../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS } from '../../../model/schemes/parseSymbols';
import { designOf, isFeasible } from '../../../settings/feasibility';
import { count, fixed, significant } from '../../../settings/format';
import { withColours, writePin, type Pin } from '../../../settings/pins';
import { useStore } from '../../../state/store';
import { pinLabel } from '../pinLabel';
import { useClosestPairs } from './useClosestPairs';

interface Measured {
  design: Design;
  pairs: ClosestPairs | null;
}

function Cells({ design, pairs }: Measured): ReactNode {
  const waiting = design.size > MOST_CUSTOM_SYMBOLS ? '–' : '…';
  return (
    <>
      <td>{fixed(design.rate)}</td>
      <td>{significant(design.power)}</td>
      <td>{pairs ? significant(pairs.distance) : waiting}</td>
      <td>{pairs ? count(pairs.count) : waiting}</td>
    </>
  );
}

function PinScores({ pin }: { pin: Pin & { colour: number } }): ReactNode {
  const design = designOf(pin.settings);
  const pairs = useClosestPairs(writePin(pin), design);
  const { name, isUserText } = pinLabel(
    pin,
    useStore((state) => state.settings),
  );
  return (
    <tr>
      <th scope="row">{isUserText ? name : <Maths>{name}</Maths>}</th>
      <Cells design={design} pairs={pairs} />
    </tr>
  );
}

/** The alphabet being edited beside the pinned designs, of which its original is one. */
export function Scores({ pins, ...own }: Measured & { pins: readonly Pin[] }): ReactNode {
  const rivals = withColours(pins).filter((pin) => !pin.hidden && isFeasible(pin.settings));
  return (
    <table className="data scores" aria-label="Yours beside the pins">
      <thead>
        <tr>
          <th scope="col">Design</th>
          <th scope="col">Bits</th>
          <th scope="col">Power</th>
          <th scope="col">Least distance</th>
          <th scope="col">Closest pairs</th>
        </tr>
      </thead>
      <tbody>
        <tr className="strong">
          <th scope="row">Yours</th>
          <Cells {...own} />
        </tr>
        {rivals.map((pin) => (
          <PinScores key={pin.colour} pin={pin} />
        ))}
      </tbody>
    </table>
  );
}
