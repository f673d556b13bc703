import type { ReactNode } from 'react';
import { FAIR_DISPLAY, hasPaperConventions, PAPER_DISPLAY } from '../../settings/conventions';
import type { Opening } from '../../settings/openedScene';
import { openInExplore } from '../../state/openDesign';
import { Emphasised } from '../controls/Emphasised';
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

/** A few sentences and their controls, beside a live figure. */
export function Step({ text, question, controls, opens, children }: StepProps): ReactNode {
  const rivals = hasPaperConventions(opens.settings) ? PAPER_DISPLAY : FAIR_DISPLAY;
  return (
    <div className="step">
      <div className="prose">
        <div className="paragraphs" aria-live="polite">
          {text.filter(Boolean).map((part, i) =>
            typeof part === 'string' ? (
              <p key={i}>
                <Emphasised Tag="dfn">{part}</Emphasised>
              </p>
            ) : (
              <div key={i}>{part}</div>
            ),
          )}
          {question && (
            <p className="posed">
              <Emphasised Tag="dfn">{question}</Emphasised>
            </p>
          )}
        </div>
        <div className="step-controls">
          {controls}
          <button
            type="button"
            className="offer"
            onClick={() => openInExplore({ pins: [], ...opens, display: { ...rivals, ...opens.display } })}
          >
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
