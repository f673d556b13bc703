import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { problemOfMeasure, questionOf, usesErrorRate, type Question } from '../../runs/sweep/question';
import { METRICS } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import { lacksSymbols } from '../../settings/permalink';
import { attempt, Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { applyFix, changeDisplay, changeSettings, useStore } from '../../state/store';
import { ConditionsLine } from '../controls/ConditionsLine';
import { ConventionsButton } from '../controls/ConventionsButton';
import { Menu } from '../controls/Menu';
import { MissingSymbols } from '../controls/MissingSymbols';
import { Fixes, Refused } from '../controls/Refused';
import { MetricButtons } from '../explore/errors/buttons';
import { PinButton, PinRows, SchemeChoices } from '../explore/errors/CurvesMenu';
import { PinChannels } from '../explore/errors/PinChannels';
import { Guarded } from '../shell/Guarded';
import { useTabTitle } from '../shell/useTabTitle';
import { entriesOf, type Entry } from './curves';
import { courseOf, leadsOf, type Sentence } from './findings';
import { presetFor, QUESTIONS, askQuestion } from './questions';
import { SweepPanel } from './SweepPanel';
import { SweepSidebar } from './SweepSidebar';
import { useSweep } from './useSweep';
import { titleOf } from './words';

export function SweepView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const pins = useStore((state) => state.pins);
  const question = attempt(() => questionOf(display, settings));
  useTabTitle(`Sweep: ${titleOf(question instanceof Refusal ? { ...display, ...settings } : question)}`);
  return (
    <div className="workspace">
      <SweepSidebar settings={settings} display={display} />
      <div className="stage sweep">
        {display.mode === 'normal' && (
          <Questions current={presetFor(question instanceof Refusal ? display : question)} />
        )}
        {question instanceof Refusal ? (
          <div className="empty">
            <Refused refusal={question} onFix={applyFix} />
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
      {QUESTIONS.map((preset) => (
        <button
          key={preset.text}
          type="button"
          className="chip"
          aria-current={preset.text === current || undefined}
          onClick={() => askQuestion(preset)}
        >
          {preset.text}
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

function PanelControls({ question, settings }: { question: Question; settings: Settings }): ReactNode {
  const keys = { ...question, values: null };
  return (
    <>
      {usesErrorRate(question) && (
        <MetricButtons
          metric={question.metric}
          offered={METRICS.filter((metric) => !problemOfMeasure({ ...keys, metric }))}
          onChange={(metric) => changeDisplay({ metric })}
        />
      )}
      <span className="row tight">
        <PinButton settings={settings} />
        <Menu name="Curves">
          <SchemeChoices />
          <PinRows />
        </Menu>
      </span>
    </>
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
          coding={question.isIdeal ? 'ideal code' : undefined}
        >
          <ConventionsButton />
          {isBare && design instanceof Refusal && <Fixes refusal={design} onFix={changeSettings} />}
        </ConditionsLine>
      </div>
      <div className="panels" data-outlined={sweep.isOutlined}>
        <Guarded>
          <SweepPanel
            {...props}
            sweep={sweep}
            controls={<PanelControls question={question} settings={settings} />}
          >
            <PinChannels settings={settings} varied={question.vary} />
          </SweepPanel>
        </Guarded>
      </div>
    </>
  );
}
