import type { ComponentType, ReactNode } from 'react';
import { TOUR_STEPS, type Display } from '../../settings/display';
import { changeDisplay, useStore } from '../../state/store';
import { Presenter } from '../presenter/Presenter';
import { ClaimsStep } from './steps/ClaimsStep';
import { HsskStep, SskStep } from './steps/alphabets';
import { BeyondStep } from './steps/BeyondStep';
import { BoundsStep } from './steps/BoundsStep';
import { SevenStep, TenStep } from './steps/errorRates';
import { FramesStep } from './steps/FramesStep';
import { GraphStep } from './steps/GraphStep';
import { HuffmanStep } from './steps/HuffmanStep';
import { OptimumStep } from './steps/OptimumStep';
import { PowerStep } from './steps/PowerStep';

const STEPS: Record<Display['step'], [title: string, ComponentType]> = {
  ssk: ['The antennas are the message', SskStep],
  hssk: ['Any number of antennas: HSSK', HsskStep],
  optimum: ['Send light symbols more often', OptimumStep],
  huffman: ['From probabilities to bits', HuffmanStep],
  frames: ['A slip ends with its frame', FramesStep],
  power: ['Power against rate', PowerStep],
  'errors-7': ['Error rates: 7×7 at 4 bits', SevenStep],
  'errors-10': ['Error rates: 10×10 at 6 bits', TenStep],
  graph: ['Why GSSK stays at distance 2', GraphStep],
  bounds: ['Few words lie far apart', BoundsStep],
  claims: ['The paper’s claims, checked', ClaimsStep],
  beyond: ['Beyond the paper', BeyondStep],
};

export function PaperView(): ReactNode {
  const step = useStore((state) => state.display.step);
  const isChanged = useStore((state) => state.display.tried !== '');
  const isSlide = useStore((state) => state.place !== null);
  const at = TOUR_STEPS.indexOf(step);
  const [, Content] = STEPS[step];
  return (
    <article className="paper">
      {!isSlide && (
        <Presenter
          noun="step"
          pages={TOUR_STEPS.map((name, i) => ({ mark: String(i + 1), title: STEPS[name][0] }))}
          at={at}
          position={`${at + 1} of ${TOUR_STEPS.length}`}
          isChanged={isChanged}
          onOpen={(i) => changeDisplay({ step: TOUR_STEPS[i], tried: '' })}
        />
      )}
      <Content />
      <p className="help credit">
        After Chang, Lin and Chung, “Energy Efficient Transmission over Space Shift Keying Modulated MIMO
        Channels”, IEEE Transactions on Communications, 2012. Every figure is computed here.
      </p>
    </article>
  );
}
