import type { ComponentType } from 'react';
import type { Display } from '../../settings/display';
import { readPairs } from '../../settings/keyTable';
import { isSetting } from '../../settings/settings';
import { BoundsStep } from './appendix/BoundsStep';
import { ClaimsStep } from './appendix/ClaimsStep';
import { GraphStep } from './appendix/GraphStep';
import { GsskStep, HsskStep } from './steps/alphabets';
import { BeyondStep } from './steps/BeyondStep';
import { DistanceStep } from './steps/DistanceStep';
import { SevenStep, TenStep } from './steps/errorRates';
import { FramesStep } from './steps/FramesStep';
import { HuffmanStep } from './steps/HuffmanStep';
import { IdealCodeStep } from './steps/IdealCodeStep';
import { JoulesStep } from './steps/JoulesStep';
import { OptimumStep } from './steps/OptimumStep';
import { PowerStep } from './steps/PowerStep';
import { RivalsStep } from './steps/RivalsStep';
import { SskStep } from './steps/SskStep';

interface Entry {
  key: Display['step'];
  /** The list shows all titles from the start, so they use no term of the tour's. */
  title: string;
  Content: ComponentType;
  inPaper?: string;
}

export const STEPS: Entry[] = [
  { key: 'ssk', title: 'The antennas are the message', Content: SskStep, inPaper: 'Section II' },
  { key: 'gssk', title: 'Several antennas at once', Content: GsskStep, inPaper: 'Table I' },
  { key: 'hssk', title: 'Any number of antennas', Content: HsskStep, inPaper: 'Table II' },
  { key: 'distance', title: 'Further apart, at a price', Content: DistanceStep, inPaper: 'Section II-B' },
  { key: 'optimum', title: 'Send cheap patterns more often', Content: OptimumStep, inPaper: 'Section III' },
  { key: 'huffman', title: 'Bits walk down a tree', Content: HuffmanStep, inPaper: 'Table III' },
  { key: 'frames', title: 'Keeping a mistake from spreading', Content: FramesStep, inPaper: 'Section IV-B' },
  { key: 'power', title: 'What more bits cost', Content: PowerStep, inPaper: 'Figure 3' },
  { key: 'errors-7', title: 'Errors with seven antennas', Content: SevenStep, inPaper: 'Figure 4' },
  { key: 'errors-10', title: 'Errors with ten antennas', Content: TenStep, inPaper: 'Figure 5' },
  { key: 'beyond', title: 'Beyond the paper', Content: BeyondStep },
  { key: 'rivals', title: 'A fair contest', Content: RivalsStep },
  { key: 'ideal', title: 'With the best code there could be', Content: IdealCodeStep },
  { key: 'joules', title: 'What the battery gives', Content: JoulesStep },
];

export const APPENDIX: Entry[] = [
  {
    key: 'graph',
    title: 'Patterns that cannot keep apart',
    Content: GraphStep,
    inPaper: 'Lemma 1 and Theorem 1',
  },
  { key: 'bounds', title: 'Few patterns lie far apart', Content: BoundsStep, inPaper: 'Corollaries 1 and 2' },
  {
    key: 'claims',
    title: 'The paper’s claims, checked',
    Content: ClaimsStep,
    inPaper: 'Section V and the appendix',
  },
];

/** In released links, settings tried in `ssk` are those of the alphabet, which is now the step after it. */
export function stepOf({ step, tried }: Display): Display['step'] {
  const triesAlphabet = readPairs(tried).some(([name]) => isSetting(name));
  return step === 'ssk' && triesAlphabet ? 'gssk' : step;
}
