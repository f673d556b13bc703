import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { questionOf, type Question } from '../../runs/sweep/question';
import { designOf } from '../../settings/feasibility';
import { lacksSymbols } from '../../settings/permalink';
import { attempt, Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { ConditionsLine } from '../controls/ConditionsLine';
import { MissingSymbols } from '../controls/MissingSymbols';
import { Fixes, Refused } from '../controls/Refused';
import { Guarded } from '../shell/Guarded';
import { useTabTitle } from '../shell/useTabTitle';
import { entriesOf, type Entry } from './curves';
import { courseOf, leadsOf, type Sentence } from './findings';
import { presetFor, QUESTIONS } from './questions';
import { SweepPanel } from './SweepPanel';
import { SweepSidebar } from './SweepSidebar';
import { useSweep } from './useSweep';
import { titleOf } from './words';

export function SweepView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const pins = useStore((state) => state.pins);
  const question = attempt(() => questionOf(display, settings));
  useTabTitle(`Sweep: ${titleOf(display)}`);
  return (
    <div className="workspace">
      <SweepSidebar settings={settings} display={display} />
      <div className="stage sweep">
        {display.mode === 'normal' && <Questions current={presetFor(display)} />}
        {question instanceof Refusal ? (
          <div className="empty">
            <Refused refusal={question} onFix={changeSettings} />
          </div>
        ) : (
          <Answer question={question} settings={settings} entries={entriesOf({ settings, display, pins })} />
        )}
      </div>
    </div>
  );
}

function Questions({ current }: { current: string | null }): ReactNode {
  return (
    <div className="questions" role="group" aria-label="Questions">
      {QUESTIONS.map(({ text, vary, measure }) => (
        <button
          key={text}
          type="button"
          className="chip"
          aria-current={text === current || undefined}
          onClick={() => changeDisplay({ vary, measure, values: null })}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

function Said({ sentence }: { sentence: Sentence }): ReactNode {
  return sentence.map((part, i) =>
    typeof part === 'string' ? (
      <Maths key={i}>{part}</Maths>
    ) : (
      <b key={i}>{part.isUserText ? part.name : <Maths>{part.name}</Maths>}</b>
    ),
  );
}

function Answer(props: { question: Question; settings: Settings; entries: readonly Entry[] }): ReactNode {
  const { question, settings, entries } = props;
  const sweep = useSweep(question, entries);
  const { curves, run } = sweep;
  const first = curves.at(0);
  const design = attempt(() => designOf(settings));
  const isBare = first?.points.every(({ result }) => !result) && run.status === 'done';
  return (
    <>
      <div className="headline in-lines">
        {lacksSymbols(settings) && <MissingSymbols hasStandIn={false} />}
        <p>
          {first ? <Said sentence={courseOf(question, first)} /> : 'No curve is on; choose one under Curves.'}
        </p>
        <p className="leads">
          <Said sentence={run.status === 'done' ? leadsOf(question, curves) : []} />
        </p>
        <ConditionsLine
          settings={settings}
          design={design instanceof Refusal ? null : design}
          varied={question.vary}
        >
          {isBare && design instanceof Refusal && <Fixes refusal={design} onFix={changeSettings} />}
        </ConditionsLine>
      </div>
      <div className="panels">
        <Guarded>
          <SweepPanel {...props} sweep={sweep} />
        </Guarded>
      </div>
    </>
  );
}
