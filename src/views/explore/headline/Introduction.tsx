import type { ReactNode } from 'react';
import { TOUR_STEPS } from '../../../settings/display';
import { changeDisplay } from '../../../state/store';

export function Introduction(): ReactNode {
  return (
    <p className="introduction">
      Space shift keying (SSK) sends bits by which antennas are on; EE-HSSK saves energy by using few.{' '}
      <button
        type="button"
        className="link"
        onClick={() => changeDisplay({ view: 'paper', step: TOUR_STEPS[0] })}
      >
        Take the tour
      </button>
    </p>
  );
}
