import { useId, type ReactNode } from 'react';
import { schemes } from '../../model/schemes/schemes';
import { measures } from '../../runs/measures/measures';
import {
  isIdeal,
  needsEbN0,
  problemOfMeasure,
  problemOfValues,
  reads,
  usesErrorRate,
  usualValues,
  wholeRateOf,
  contextOf,
} from '../../runs/sweep/question';
import { flatText } from '../../settings/describe';
import { displayTable, type Display } from '../../settings/display';
import { ebN0Points, pointsField } from '../../settings/ebN0';
import type { Field } from '../../settings/field';
import { SETTING_GROUPS } from '../../settings/groups';
import { onAxis } from '../../settings/metricNames';
import { affects, isInUse } from '../../settings/relevance';
import { COMPARISONS } from '../../settings/schemeLists';
import { isSetting, type Settings } from '../../settings/settings';
import {
  isVaried,
  MEASURES,
  VARIABLES,
  variedKey,
  type Measure,
  type Variable,
} from '../../settings/sweepKeys';
import { changeDisplay, changeSettings, undoable } from '../../state/store';
import { DecodingButtons } from '../controls/DecodingButtons';
import { DesignSliders } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { HardwareControls, LossSlider } from '../controls/HardwareControls';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import { Slider } from '../controls/Slider';
import { TypedInput } from '../controls/TypedInput';
import { makeWayFor } from './questions';
import { variableName } from './words';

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

/** Three quarters of the rate, to the half bit below. */
function usualThroughput(settings: Settings): number {
  return Math.max(0.5, Math.floor(1.5 * wholeRateOf(settings)) / 2);
}

function QuestionControls({ settings, display }: Props): ReactNode {
  const id = useId();
  const { vary, values, measure, compare, throughput } = display;
  const variables = VARIABLES.filter(
    (name) => name === vary || !isSetting(name) || isInUse(name, settings, compare),
  );
  // Resending has no price in joules, so a measure that refuses ARQ takes the plain frame errors.
  const metricFor = (keys: Display): Display['metric'] =>
    problemOfMeasure(keys) && keys.metric === 'ferArq' ? 'fer' : keys.metric;
  const canAsk = (keys: Display): boolean => !problemOfMeasure({ ...keys, metric: metricFor(keys) });
  const ask = (change: Partial<Display>): void =>
    undoable(() => {
      if (change.vary) makeWayFor(change.vary);
      changeDisplay({ ...change, metric: metricFor({ ...display, ...change }) });
    }, ['vary', 'measure', 'throughput']);
  function chooseVariable(next: Variable): void {
    const suits = (each: Measure): boolean => {
      const keys = { ...display, vary: next, measure: each };
      return canAsk(keys) && (isSetting(variedKey(next)) || next === 'throughput' || reads(keys, 'hardware'));
    };
    ask({ vary: next, values: null, measure: [measure, ...MEASURES].find(suits) });
  }
  function chooseMeasure(next: Measure): void {
    const keys = { ...display, measure: next };
    const usual = reads(keys, 'sweep-ebn0') ? 'ebn0' : 'nt';
    ask(canAsk(keys) ? { measure: next } : { measure: next, vary: usual, values: null });
  }
  const typedRow = <Name extends 'level' | 'throughput'>(
    name: Name,
    label: string,
    title: string,
  ): ReactNode => (
    <>
      <label htmlFor={id + name} title={title}>
        {label}
      </label>
      <TypedInput
        id={id + name}
        label={label}
        field={displayTable[name].field}
        value={display[name]}
        onChange={(next) => changeDisplay({ [name]: next })}
      />
    </>
  );
  return (
    <div className="question">
      <label htmlFor={`${id}vary`}>Vary</label>
      <Select
        id={`${id}vary`}
        label="Vary"
        options={variables.map((name) => [name, onAxis(variableName(name), settings)] as const)}
        value={vary}
        onChange={chooseVariable}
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
        options={MEASURES.map(
          (each) => [each, onAxis(flatText(measures[each].name), contextOf(display, settings))] as const,
        )}
        value={measure}
        onChange={chooseMeasure}
      />
      {measures[measure].gap && (
        <>
          <label htmlFor={`${id}against`} title="Plots each curve’s gap to one scheme">
            Against
          </label>
          <Select
            id={`${id}against`}
            label="Against"
            options={[
              ['none', 'nothing'],
              ...COMPARISONS.map((scheme) => [scheme, schemes[scheme].name] as const),
            ]}
            value={display.against ?? 'none'}
            onChange={(next) => changeDisplay({ against: next === 'none' ? null : next })}
          />
        </>
      )}
      {reads(display, 'throughput') && vary !== 'throughput' && (
        <Segmented
          label="Goal"
          options={[
            [false, 'Error rate'],
            [true, 'Ideal code'],
          ]}
          value={throughput !== null}
          onChange={(wantsCode) =>
            ask({ throughput: wantsCode ? (throughput ?? usualThroughput(settings)) : null })
          }
        />
      )}
      {usesErrorRate(display, 'level') && typedRow('level', 'Level', 'The error rate to reach')}
      {isIdeal(display) &&
        vary !== 'throughput' &&
        typedRow('throughput', 'Throughput', 'Information bits per symbol period')}
      {reads(display, 'decoding') && <DecodingButtons />}
    </div>
  );
}

/** What is asked, and under it every setting but the one that varies. */
export function SweepSidebar({ settings, display }: Props): ReactNode {
  const { vary, mode } = display;
  const isFixed = (name: string): boolean => name !== 'ebn0' && !isVaried(name, vary);
  // A custom alphabet's symbols fix its antennas.
  const sliders = SLIDERS.filter((name) => isFixed(name) && (name !== 'nt' || !affects('symbols', settings)));
  const hasHardware = reads(display, 'hardware');
  const { label, field } = displayTable['sweep-ebn0'];
  return (
    <section className="sidebar follows sweep" aria-label="Settings">
      {mode === 'normal' && <QuestionControls settings={settings} display={display} />}
      {needsEbN0(display) && (
        <Slider
          label={onAxis(label, settings)}
          field={field}
          value={display['sweep-ebn0']}
          min={-20}
          max={34}
          step={0.5}
          onChange={(next) => changeDisplay({ 'sweep-ebn0': next })}
        />
      )}
      {hasHardware && vary !== 'loss' && <LossSlider />}
      <DesignSliders settings={settings} onChange={changeSettings} names={sliders} />
      {mode === 'normal' && (
        <div className="more-settings">
          {hasHardware && <HardwareControls varied={vary} hasTraffic />}
          {Object.entries(SETTING_GROUPS).map(([title, names]) => (
            <Disclosure key={title} title={title} names={names.filter(isFixed)} />
          ))}
        </div>
      )}
    </section>
  );
}
