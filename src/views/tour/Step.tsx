import { Fragment, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import type { Opening } from '../../settings/openedScene';
import { openInExplore } from '../../state/openDesign';
import { Guarded } from '../shell/Guarded';
import { PanelSlot } from '../shell/Panel';
import { VIEW_NAMES } from '../shell/viewNames';

export interface StepProps {
  /** Paragraphs. In a string, `$…$` holds symbols, and `*…*` a term where it is explained. */
  text: readonly ReactNode[];
  /** Comes last. The step must hold its answer back. */
  question?: string;
  controls?: ReactNode;
  /** What "Open in Explore" opens. */
  opens: Opening;
  children: ReactNode;
}

/** The prose says how to read a figure, so panels leave out their own notes on method. */
const WITHOUT_METHOD = { isSmall: true };

function Sentences({ children }: { children: string }): ReactNode {
  return children
    .replaceAll(' = ', '\u00a0=\u00a0')
    .split('*')
    .map((part, i) => {
      const Tag = i % 2 === 1 ? 'dfn' : Fragment;
      return (
        <Tag key={i}>
          <Maths>{part}</Maths>
        </Tag>
      );
    });
}

/** A few sentences and their controls, beside a live figure. */
export function Step({ text, question, controls, opens, children }: StepProps): ReactNode {
  return (
    <div className="step">
      <div className="prose">
        <div className="paragraphs" aria-live="polite">
          {text.filter(Boolean).map((part, i) =>
            typeof part === 'string' ? (
              <p key={i}>
                <Sentences>{part}</Sentences>
              </p>
            ) : (
              <div key={i}>{part}</div>
            ),
          )}
          {question && (
            <p className="posed">
              <Sentences>{question}</Sentences>
            </p>
          )}
        </div>
        <div className="step-controls">
          {controls}
          <button type="button" className="offer" onClick={() => openInExplore({ pins: [], ...opens })}>
            Open in {VIEW_NAMES[opens.display?.view ?? 'explore']}
          </button>
        </div>
      </div>
      <div className="panels">
        <Guarded>
          <PanelSlot value={WITHOUT_METHOD}>{children}</PanelSlot>
        </Guarded>
      </div>
    </div>
  );
}
