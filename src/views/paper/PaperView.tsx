import type { ComponentType, ReactNode } from 'react';
import { TOUR_STEPS, type Display } from '../../settings/display';
import { changeDisplay, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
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
  const at = TOUR_STEPS.indexOf(step);
  const [title, Content] = STEPS[step];
  const goTo = (index: number): void => changeDisplay({ step: TOUR_STEPS[index] });
  return (
    <article className="paper">
      <div className="step-head">
        <h2 aria-live="polite">{title}</h2>
        <nav aria-label="Steps">
          <IconButton icon="back" label="Previous step" disabled={at === 0} onClick={() => goTo(at - 1)} />
          {TOUR_STEPS.map((name, i) => (
            <button
              key={name}
              type="button"
              title={STEPS[name][0]}
              aria-label={`Step ${i + 1}: ${STEPS[name][0]}`}
              aria-current={i === at ? 'step' : undefined}
              onClick={() => goTo(i)}
            >
              {i + 1}
            </button>
          ))}
          <IconButton
            icon="forward"
            label="Next step"
            disabled={at === TOUR_STEPS.length - 1}
            onClick={() => goTo(at + 1)}
          />
        </nav>
      </div>
      <Content />
      <p className="help credit">
        After Chang, Lin and Chung, “Energy Efficient Transmission over Space Shift Keying Modulated MIMO
        Channels”, IEEE Transactions on Communications, 2012. Every figure is computed here.
      </p>
    </article>
  );
}
