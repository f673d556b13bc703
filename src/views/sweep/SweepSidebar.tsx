import { useId, type ReactNode } from 'react';
import { needsEbN0, problemOfValues, usualValues } from '../../runs/sweep/question';
import { flatText } from '../../settings/describe';
import { displayTable, type Display } from '../../settings/display';
import { ebN0Points, pointsField } from '../../settings/ebN0';
import type { Field } from '../../settings/field';
import { SETTING_GROUPS } from '../../settings/groups';
import { affects, isInUse } from '../../settings/relevance';
import { type Settings } from '../../settings/settings';
import { isVaried, MEASURES, VARIABLES, type Variable } from '../../settings/sweepKeys';
import { changeDisplay, changeSettings } from '../../state/store';
import { DesignSliders } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { Select } from '../controls/Select';
import { Slider } from '../controls/Slider';
import { TypedInput } from '../controls/TypedInput';
import { MEASURE_NAMES, variableName } from './words';

interface Props {
  settings: Settings;
  display: Display;
}

const SLIDERS = ['nt', 'rf', 'dmin', 'rate', 'nr'] as const;

function valuesFieldFor(vary: Variable): Field<string> {
  return {
    ...pointsField,
    read(text) {
      const reading = pointsField.read(text);
      const problem = 'value' in reading && problemOfValues(vary, ebN0Points(reading.value));
      return problem ? { problem: `has a value that cannot be: ${problem}` } : reading;
    },
  };
}

function QuestionControls({ settings, display }: Props): ReactNode {
  const id = useId();
  const { vary, values, measure, level, compare } = display;
  const variables = VARIABLES.filter((name) => name === vary || isInUse(name, settings, compare));
  const measures = MEASURES.filter((each) => each === measure || each !== 'needed' || vary !== 'ebn0');
  const choose = (next: Variable): void =>
    changeDisplay({
      vary: next,
      values: null,
      ...(next === 'ebn0' && measure === 'needed' && { measure: 'error' }),
    });
  return (
    <div className="question">
      <label htmlFor={`${id}vary`}>Vary</label>
      <Select
        id={`${id}vary`}
        label="Vary"
        options={variables.map((name) => [name, variableName(name)] as const)}
        value={vary}
        onChange={choose}
      />
      <label htmlFor={`${id}values`} title="A list, or from:step:to">
        Values
      </label>
      <TypedInput
        key={vary}
        id={`${id}values`}
        label="Values"
        field={valuesFieldFor(vary)}
        value={values ?? usualValues(display, settings)}
        empty={{ meaning: 'from:step:to', onEmpty: () => changeDisplay({ values: null }) }}
        onChange={(next) => changeDisplay({ values: next })}
      />
      <label htmlFor={`${id}measure`}>Measure</label>
      <Select
        id={`${id}measure`}
        label="Measure"
        options={measures.map((each) => [each, flatText(MEASURE_NAMES[each])] as const)}
        value={measure}
        onChange={(next) => changeDisplay({ measure: next })}
      />
      {measure === 'needed' && (
        <>
          <label htmlFor={`${id}level`} title="The error rate to reach">
            Level
          </label>
          <TypedInput
            id={`${id}level`}
            label="Level"
            field={displayTable.level.field}
            value={level}
            onChange={(next) => changeDisplay({ level: next })}
          />
        </>
      )}
    </div>
  );
}

/** What is asked, and under it every setting but the one that varies. */
export function SweepSidebar({ settings, display }: Props): ReactNode {
  const { vary, mode } = display;
  const isFixed = (name: string): boolean => name !== 'ebn0' && !isVaried(name, vary);
  // A custom alphabet's symbols fix its antennas.
  const sliders = SLIDERS.filter((name) => isFixed(name) && (name !== 'nt' || !affects('symbols', settings)));
  const { label, field } = displayTable['sweep-ebn0'];
  return (
    <section className="sidebar follows sweep" aria-label="Settings">
      {mode === 'normal' && <QuestionControls settings={settings} display={display} />}
      {needsEbN0(display) && (
        <Slider
          label={label}
          field={field}
          value={display['sweep-ebn0']}
          min={-20}
          max={30}
          step={0.5}
          onChange={(next) => changeDisplay({ 'sweep-ebn0': next })}
        />
      )}
      <DesignSliders settings={settings} onChange={changeSettings} names={sliders} />
      {mode === 'normal' && (
        <div className="more-settings">
          {Object.entries(SETTING_GROUPS).map(([title, names]) => (
            <Disclosure key={title} title={title} names={names.filter(isFixed)} />
          ))}
        </div>
      )}
    </section>
  );
}
